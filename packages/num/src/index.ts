export { Decimal, type Integer, type Numeric } from './decimal.ts';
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
