export { clamp, modulo } from './arithmetic.ts';
export { type CalcOptions, calc } from './calc.ts';
export { compare, semverToInt, versionCompare } from './compare.ts';
export { Decimal, type DecimalOptions, type Integer, type Numeric } from './decimal.ts';
export type { DecimalRounding, RoundingMode } from './division.ts';
export {
  type FormatOptions,
  format,
  type ThousandsOptions,
  type ToFixedOptions,
  thousands,
  toFixed,
  zeroPadRight,
} from './format.ts';
export { average, type DigitsOptions, stdev, stdevSample, sum, sumIntegers } from './moments.ts';
export { max, median, min, mode, percentile } from './order.ts';
export { type ParseOptions, parse } from './parse.ts';
export { isEven, isFloat, isInteger, isNumeric, isOdd, isPositiveInteger, type StrictOptions } from './predicates.ts';
export { isPrime } from './primes.ts';
export { ceiling, floor, type RoundOptions, round, trunc } from './rounding.ts';
export { type SemverPart, semverBump, semverCompare } from './semver.ts';
export { semverSatisfies } from './semver-range.ts';
export { type SeqOptions, seq } from './sequences.ts';
