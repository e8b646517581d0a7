/** A number with the digits that it was written with. */
export class Numeral {
  /** As JSON would have it, or else `Infinity`, `-Infinity` or `NaN`. */
  readonly text: string;

  /** Takes a decimal, with any plus sign, leading zeros or bare point. */
  constructor(text: string) {
    this.text = text
      .replace(/^(?:\+|(-))?0*(?=\d)/, '$1')
      .replace(/^(?:\+|(-))?\./, '$10.')
      .replace(/\.(?!\d)/, '.0');
  }

  static of(number: number | bigint): Numeral {
    if (Object.is(number, -0)) return new Numeral('-0.0');
    // Written out in full, it would be read back as a bigint.
    const isRounded = typeof number === 'number' && Math.abs(number) > Number.MAX_SAFE_INTEGER;
    return new Numeral(isRounded ? number.toExponential() : String(number));
  }

  /** By which the command's `--json` knows an exact number. */
  get [Symbol.toStringTag](): string {
    return 'Decimal';
  }

  get isInteger(): boolean {
    return /^-?\d+$/.test(this.text);
  }

  get isFinite(): boolean {
    return /\d/.test(this.text);
  }

  get value(): number | bigint {
    const number = Number(this.text);
    return this.isInteger && !Number.isSafeInteger(number) ? BigInt(this.text) : number;
  }

  /** Whether two are the same number exactly, however they are written. */
  equals(other: Numeral): boolean {
    return this.text === other.text || normal(this.text) === normal(other.text);
  }

  toString(): string {
    return this.text;
  }
}

function normal(text: string): string {
  const [, sign, whole, fraction = '', exponent = '0'] = /^(-?)(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(text) ?? [];
  if (whole === undefined) return text;
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end === 0 ? '0' : `${sign}${digits.slice(0, end)}e${Number(exponent) + digits.length - fraction.length}`;
}
