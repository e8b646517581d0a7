import { Decimal, type Integer } from './decimal.ts';

/** The exact value of an argument that has to be whole. */
export function wholeOf(value: Integer, action: string): bigint {
  if (typeof value === 'bigint') return value;
  if (!Number.isInteger(value)) throw new RangeError(`Cannot ${action}: the value must be an integer, got ${value}`);
  return Decimal.from(value).coefficient;
}

export function isWhole(value: Integer): boolean {
  return typeof value === 'bigint' || Number.isInteger(value);
}
