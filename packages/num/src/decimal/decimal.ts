import { checkRange, MAX_DIGITS } from '../limits.ts';
import { type DecimalRounding, divide, magnitude } from './division.ts';
import { readLiteral } from './literal.ts';

/** A whole number. As a result it is a `number` when that is a safe integer, and a `bigint` only beyond. */
export type Integer = number | bigint;

/** Anything that {@link Decimal.from} reads. */
export type Numeric = Decimal | number | bigint | string;

/** Asks a function for its result as a {@link Decimal}, so that no digit is lost. */
export interface DecimalOptions {
  /** Gives a {@link Decimal} in place of the usual result. */
  decimal: true;
}

/**
 * An exact, immutable decimal of any size. It keeps its count of decimals, so `1.50` equals `1.5` but prints as it
 * was written. Only `round` and `dividedBy` drop digits, and there is no NaN, infinity or negative zero.
 *
 * @example
 * ```ts
 * const total = Decimal.from('19.90').times(3).plus(0.1);
 * String(total); // => '59.80'
 * total.dividedBy(7, 2).toNumber(); // => 8.54
 * ```
 */
export class Decimal {
  /** The digits without the point: `-150n` for `-1.50`. */
  readonly coefficient: bigint;
  /** How many of the digits are decimals: 2 for `-1.50`. */
  readonly places: number;

  /** Makes the value `coefficient` / 10 ^ `places`. */
  constructor(coefficient: bigint, places = 0) {
    checkRange('make a decimal', 'the places', places, 0, Number.MAX_SAFE_INTEGER);
    this.coefficient = coefficient;
    this.places = places;
  }

  /**
   * Takes a `number` at the value that it prints as, so `2.675` is exactly 2.675. Text is an optional sign, then a
   * decimal (`010`, `1.5`, `.5`, `5.`, `1.5e3`) or an integer after `0x`, `0o` or `0b`, with no white space.
   *
   * @throws SyntaxError if text is malformed.
   * @throws RangeError for NaN, an infinity, or an exponent beyond ±10000.
   */
  static from(value: Numeric): Decimal {
    if (value instanceof Decimal) return value;
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return new Decimal(BigInt(value));
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw new RangeError(`Cannot read a number: it must be finite, got ${value}`);
    }
    const { digits, exponent } = readLiteral(String(value));
    return exponent < 0 ? new Decimal(digits, -exponent) : new Decimal(shift(digits, exponent));
  }

  /** Adds. The sum has as many decimals as the side that has more. */
  plus(other: Numeric): Decimal {
    const that = Decimal.from(other);
    const places = Math.max(this.places, that.places);
    return new Decimal(scaled(this, places) + scaled(that, places), places);
  }

  /** Subtracts. The difference has as many decimals as the side that has more. */
  minus(other: Numeric): Decimal {
    return this.plus(Decimal.from(other).times(-1n));
  }

  /** Multiplies. The product has the decimals of both sides together. */
  times(other: Numeric): Decimal {
    const that = Decimal.from(other);
    return new Decimal(this.coefficient * that.coefficient, this.places + that.places);
  }

  /**
   * Divides, and rounds the quotient once to exactly `places` decimals, by default with a half going to even.
   *
   * @throws RangeError if the divisor is zero.
   */
  dividedBy(divisor: Numeric, places: number, mode: DecimalRounding = 'halfEven'): Decimal {
    checkRange('round', 'the places', places, 0, MAX_DIGITS);
    const that = Decimal.from(divisor);
    if (that.coefficient === 0n) throw new RangeError(`Cannot divide: the divisor must not be zero, got ${that}`);
    const by = places + that.places - this.places;
    return new Decimal(divide(shift(this.coefficient, by), shift(that.coefficient, -by), mode), places);
  }

  /** Rounds, or pads with zeros, to exactly `places` decimals, by default with a half going to even. */
  round(places = 0, mode: DecimalRounding = 'halfEven'): Decimal {
    return this.dividedBy(1n, places, mode);
  }

  /** Gives the magnitude. */
  abs(): Decimal {
    return new Decimal(magnitude(this.coefficient), this.places);
  }

  /** Gives the same value with no trailing zeros after the point. */
  trimmed(): Decimal {
    if (this.coefficient === 0n) return new Decimal(0n);
    if (this.places === 0 || this.coefficient % 10n !== 0n) return this;
    const digits = String(this.coefficient);
    let zeros = 1;
    while (zeros < this.places && digits.at(-1 - zeros) === '0') zeros++;
    return new Decimal(BigInt(digits.slice(0, -zeros)), this.places - zeros);
  }

  /** Gives -1 if this value is less than the other, 1 if it is greater, and 0 if they are equal. */
  compare(other: Numeric): -1 | 0 | 1 {
    const that = Decimal.from(other);
    const places = Math.max(this.places, that.places);
    const left = scaled(this, places);
    const right = scaled(that, places);
    return left < right ? -1 : left > right ? 1 : 0;
  }

  /** Tells whether the value is whole, as `2.00` is. */
  isInteger(): boolean {
    return this.coefficient % shift(1n, this.places) === 0n;
  }

  /** Gives the whole part, dropping the fraction toward zero. */
  toBigInt(): bigint {
    return this.coefficient / shift(1n, this.places);
  }

  /** Gives the whole part as a `number` if it is a safe integer, and as a `bigint` if not. */
  toInteger(): Integer {
    const whole = this.toBigInt();
    return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole;
  }

  /**
   * Gives the nearest `number`.
   *
   * @throws RangeError if that would be an infinity.
   */
  toNumber(): number {
    // Adding zero turns the -0 of an underflow into 0.
    const nearest = Number(this.toString()) + 0;
    if (Number.isFinite(nearest)) return nearest;
    const digits = String(magnitude(this.toBigInt())).length;
    throw new RangeError(`Cannot give a number: it must be within ±${Number.MAX_VALUE}, got one of ${digits} digits`);
  }

  /** Writes every digit and decimal, with no exponent. The text is always a valid JSON number. */
  toString(): string {
    const { coefficient, places } = this;
    if (places === 0) return String(coefficient);
    const digits = String(magnitude(coefficient)).padStart(places + 1, '0');
    return `${coefficient < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
  }

  /** Throws a TypeError, because `<` and `+` would otherwise work on the text and give wrong answers. */
  valueOf(): never {
    throw new TypeError(`Cannot use an operator on a Decimal: call compare, plus or toNumber, got ${this}`);
  }

  /** Identifies a decimal where `instanceof` cannot, as across two bundles. */
  get [Symbol.toStringTag](): 'Decimal' {
    return 'Decimal';
  }
}

/** The coefficient that a value would have with more decimals. */
function scaled({ coefficient, places }: Decimal, wanted: number): bigint {
  return shift(coefficient, wanted - places);
}

/** Computing a power costs far more than the sum that needs it, and a column of values needs the same few. */
const POWERS_OF_TEN = /* @__PURE__ */ new Map<number, bigint>();
const MAX_KEPT_POWERS = 64;

/** Appends zeros to an integer, if `zeros` is above 0. */
function shift(value: bigint, zeros: number): bigint {
  if (zeros <= 0) return value;
  let power = POWERS_OF_TEN.get(zeros);
  if (power === undefined) {
    if (POWERS_OF_TEN.size === MAX_KEPT_POWERS) POWERS_OF_TEN.clear();
    power = 10n ** BigInt(zeros);
    POWERS_OF_TEN.set(zeros, power);
  }
  return value * power;
}
