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
