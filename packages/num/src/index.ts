export { clamp, modulo } from './arithmetic.ts';
export { type CalcOptions, calc } from './calc/calc.ts';
export { compare } from './compare.ts';
export { Decimal, type DecimalOptions, type Integer, type Numeric } from './decimal/decimal.ts';
export type { DecimalRounding, RoundingMode } from './decimal/division.ts';
export {
  type FormatOptions,
  format,
  type ThousandsOptions,
  type ToFixedOptions,
  thousands,
  toFixed,
  zeroPadRight,
} from './format.ts';
export { type ParseOptions, parse } from './parse.ts';
export { isEven, isFloat, isInteger, isNumeric, isOdd, isPositiveInteger, type StrictOptions } from './predicates.ts';
export { isPrime } from './primes.ts';
export { ceiling, floor, type RoundOptions, round, trunc } from './rounding.ts';
export { type SeqOptions, seq } from './sequences.ts';
export { average, type DigitsOptions, stdev, stdevSample, sum, sumIntegers } from './statistics/moments.ts';
export { max, median, min, mode, percentile } from './statistics/order.ts';
export { semverToInt, versionCompare } from './version/dotted.ts';
export { semverSatisfies } from './version/range.ts';
export { type SemverPart, semverBump, semverCompare } from './version/semver.ts';
