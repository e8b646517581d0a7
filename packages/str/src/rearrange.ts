import { checkInteger } from './argument.ts';
import { backward, fromCodes, toCodes } from './character.ts';
import { len } from './measure.ts';
import { replaceEach } from './search.ts';

/** Options of {@link shuffle}. */
export interface ShuffleOptions {
  /** Gives a number from 0 up to but not including 1. The default is `Math.random`. */
  random?: (() => number) | undefined;
}

/**
 * Reverses the code points of a text.
 *
 * @shell str_reverse, str_rev
 * @example
 * ```ts
 * reverse('stressed 😀'); // => '😀 desserts'
 * ```
 */
export function reverse(text: string): string {
  return fromCodes(toCodes(text).reverse());
}

/**
 * Moves the last `shift` characters to the front or, if it is negative, the first ones to the end. A shift past the
 * length wraps round.
 *
 * @throws RangeError if the shift is not an integer.
 *
 * @shell str_rotate
 * @example
 * ```ts
 * rotate('MTWTFSS', 1); // => 'SMTWTFS'
 * rotate('SMTWTFS', -1); // => 'MTWTFSS'
 * ```
 */
export function rotate(text: string, shift: number): string {
  checkInteger('rotate', 'the shift', shift);
  const length = len(text) || 1;
  const at = backward(text, ((shift % length) + length) % length);
  return text.slice(at) + text.slice(0, at);
}

/**
 * Puts the characters of each word in random order, and keeps the whitespace and the order of the words. It is not for
 * secrets.
 *
 * @throws RangeError if `random` gives a number out of range.
 *
 * @shell str_shuffle
 * @example
 * ```ts
 * shuffle('hello world'); // e.g. 'lehol dlrwo'
 * ```
 */
export function shuffle(text: string, { random = Math.random }: ShuffleOptions = {}): string {
  return replaceEach(text, /\S+/g, (word) => {
    const codes = toCodes(word);
    for (let last = codes.length - 1; last > 0; last--) {
      const chance = random();
      if (!(chance >= 0 && chance < 1)) {
        throw new RangeError(`Cannot shuffle: a random number must be at least 0 and below 1, got ${chance}`);
      }
      const other = Math.floor(chance * (last + 1));
      [codes[last], codes[other]] = [codes[other] as number, codes[last] as number];
    }
    return fromCodes(codes);
  });
}
