import { Failure } from './failure.ts';

interface Bounds {
  min?: number;
  max?: number;
}

/** Reads a decimal integer, so `08` is eight. An operand that was left out stays `undefined`. */
export function integer(word: string, label: string, bounds?: Bounds): number;
export function integer(word: string | undefined, label: string, bounds?: Bounds): number | undefined;
export function integer(word: string | undefined, label: string, { min, max }: Bounds = {}): number | undefined {
  if (word === undefined) return undefined;
  // Adding zero turns -0 into 0.
  const value = /^[-+]?\d+$/.test(word) ? Number(word) + 0 : Number.NaN;
  if (Number.isSafeInteger(value) && value >= (min ?? value) && value <= (max ?? value)) return value;
  const tooLarge = Math.abs(value) > Number.MAX_SAFE_INTEGER;
  const range =
    max !== undefined || tooLarge
      ? ` from ${min ?? Number.MIN_SAFE_INTEGER} to ${max ?? Number.MAX_SAFE_INTEGER}`
      : min === undefined
        ? ''
        : `, ${min} or more`;
  throw new RangeError(`${label} must be an integer${range}, got ${JSON.stringify(word)}`);
}

interface DigitsOptions {
  min?: number;
  status?: number;
}

/** Reads a count or a line number. It has no sign, to which `head` and `tail` give a meaning of its own. */
export function digits(word: string, label: string, options?: DigitsOptions): number;
export function digits(word: string | undefined, label: string, options?: DigitsOptions): number | undefined;
export function digits(word: string | undefined, label: string, { min = 0, status = 2 }: DigitsOptions = {}) {
  if (word === undefined) return undefined;
  if (/^0*\d{1,15}$/.test(word) && Number(word) >= min) return Number(word);
  const rule = /^\d{16}/.test(word) ? 'of at most 15 digits' : `in digits, ${min} or more`;
  throw new Failure(`${label} must be a number ${rule}, got ${JSON.stringify(word)}`, status);
}

/** Reads a decimal number of seconds, as milliseconds. */
export function milliseconds(word: string, label = 'SECONDS'): number {
  // Multiplying by 1000 would make 1.1 s a little more than 1100 ms.
  const ms = /^(\d+(\.\d*)?|\.\d+)$/.test(word) ? Number(`${word}e3`) : Number.NaN;
  if (Number.isFinite(ms)) return ms;
  throw new RangeError(`${label} must be a number, 0 or more, got ${JSON.stringify(word)}`);
}

/** Reads one of a few words. */
export function choice<const Word extends string>(word: string, label: string, choices: readonly Word[]): Word {
  const found = choices.find((each) => each === word);
  if (found !== undefined) return found;
  throw new RangeError(`${label} must be one of ${choices.join(', ')}, got ${JSON.stringify(word)}`);
}

/** Refuses a word for which the command has no place, if there is one. */
export function refuseSurplus(word: string | undefined): void {
  if (word !== undefined) throw new Failure(`unexpected argument ${JSON.stringify(word)}`, 'usage');
}
