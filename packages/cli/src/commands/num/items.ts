import { Decimal } from '@shellac/num';

/** A way of writing a number that would be misread or skipped without a word, and what to say about it. */
type Trap = readonly [pattern: RegExp, problem: string];

/** Every later step of a statistic works on as many digits as its longest value has. */
const MAX_VALUE_LENGTH = 10_000;

const LEADING_NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;

const SEPARATOR = 'is ambiguous; remove any thousands separator, and use a point as the decimal separator';

// A lone surrogate is a byte of a legacy code page, such as its no-break space or its currency sign.
const DISGUISES: readonly Trap[] = [
  // Three digits after a space, unless they open something else, such as an address or a file name.
  [/^[-+]?[1-9]\d{0,2} \d{3}(?:[.,]\d+)?(?![\d.:/_-])/, SEPARATOR],
  [/^[-+]?[\d.]*[,'’_·\xa0\u2007\u2009\u202f\u066b\u066c\udc80-\udcff]\d/u, SEPARATOR],
  [/^[-+]?\d{1,3}(?:\.\d{3}){2,}(?![\d.])/, SEPARATOR],
  [/^(?:[\u2010-\u2015\u2212\ufe63\uff0d]\s*|[-+]\s+)\.?\d|^[\d.]+-$/, 'needs an ASCII sign, right before its digits'],
  [/^\([\d.,]+\)$/, 'is ambiguous; write a negative number with a minus sign'],
  [/^["'‘’“”][-+\u2212\s\p{Sc}]*\.?\d/u, 'is quoted; remove the quotes'],
  [
    /^[-+]?[\p{Sc}\p{Cf}\udc80-\udcff]\s*[-+]?\.?\d|^\x1b\[[\d;]*m\s*[-+]?\d/u,
    'has a symbol before its number; remove it',
  ],
  [/^[-+]?(?!\d)\p{Nd}/u, 'needs ASCII digits'],
  [/\n/, 'has several lines; give them as separate operands, or on stdin'],
];

/** Those, and a date, a time, an address or an integer in another base, whose first digits are not its value. */
const FALSE_STARTS: readonly Trap[] = [
  ...DISGUISES,
  [
    /^[-+]?(?:\d+\.\d+\.\d|\d+[-:/]\d|0x[\da-f]|0o[0-7]|0b[01])/i,
    'only starts like a decimal number; convert it or leave it out',
  ],
];

/** `uniq -c` sets its count in seven columns, and what follows is not more of it. */
const UNIQ_COUNT = /^(?= +\d+ ).{6}\d .*$/;

/** The number that an item starts with, if any. What follows it, such as a unit, is ignored. */
export function leadingNumber(item: string): Decimal | undefined {
  const text = item.trim();
  const number = LEADING_NUMBER.exec(text)?.[0];
  if (number !== text && !UNIQ_COUNT.test(item)) refuse(text, FALSE_STARTS);
  return number === undefined ? undefined : Decimal.from(limited(number));
}

/** The value of an item that is a decimal integer and nothing else. */
export function soleInteger(item: string): bigint | undefined {
  const text = item.trim();
  if (/^[-+]?\d+$/.test(text)) return BigInt(limited(text));
  refuse(text, DISGUISES);
  return undefined;
}

function refuse(text: string, traps: readonly Trap[]): void {
  const trap = traps.find(([pattern]) => pattern.test(text));
  if (trap) throw new SyntaxError(`${JSON.stringify(text)} ${trap[1]}`);
}

function limited(number: string): string {
  if (number.length <= MAX_VALUE_LENGTH) return number;
  throw new RangeError(`a value must have at most ${MAX_VALUE_LENGTH} characters, got ${number.length}`);
}
