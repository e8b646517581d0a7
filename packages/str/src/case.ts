import { codeAt, unitsOf } from './character.ts';
import { replaceEach } from './search.ts';

/** Options of {@link swapCase}. */
export interface SwapCaseOptions {
  /** Changes only the first character. */
  first?: boolean | undefined;
}

/**
 * Maps every letter to upper case, the same in every locale.
 *
 * @shell str_toupper
 * @example
 * ```ts
 * toUpper('straße'); // => 'STRASSE'
 * ```
 */
export function toUpper(text: string): string {
  return text.toUpperCase();
}

/**
 * Maps every letter to lower case, the same in every locale.
 *
 * @shell str_tolower
 * @example
 * ```ts
 * toLower('ÉCOLE'); // => 'école'
 * ```
 */
export function toLower(text: string): string {
  return text.toLowerCase();
}

/**
 * Turns upper case to lower and lower to upper.
 *
 * @shell str_swap_case
 * @example
 * ```ts
 * swapCase('cAPS lOCK'); // => 'Caps Lock'
 * swapCase('cAPS lOCK', { first: true }); // => 'CAPS lOCK'
 * ```
 */
export function swapCase(text: string, { first = false }: SwapCaseOptions = {}): string {
  const swap = (character: string): string => (toLower(character) === character ? toUpper : toLower)(character);
  return first ? mapFirst(text, swap) : replaceEach(text, /\S/gu, swap);
}

/**
 * Maps the first character to upper case, and leaves the rest alone.
 *
 * @shell str_ucfirst
 * @example
 * ```ts
 * ucfirst('restart NTP'); // => 'Restart NTP'
 * ```
 */
export function ucfirst(text: string): string {
  return mapFirst(text, toUpper);
}

/**
 * Maps the first character to lower case, and leaves the rest alone.
 *
 * @shell str_lcfirst
 * @example
 * ```ts
 * lcfirst('MemTotal'); // => 'memTotal'
 * ```
 */
export function lcfirst(text: string): string {
  return mapFirst(text, toLower);
}

/**
 * Maps to upper case the first character and each that follows whitespace. Everything else is kept.
 *
 * @shell str_ucwords, str_capitalise
 * @example
 * ```ts
 * ucwords('free  space on-disk'); // => 'Free  Space On-disk'
 * ```
 */
export function ucwords(text: string): string {
  return replaceEach(text, /(?<!\S)\S/gu, toUpper);
}

/**
 * Turns each `_` into a space, then applies {@link ucwords}.
 *
 * @shell str_title_case
 * @example
 * ```ts
 * titleCase('disk_size_in_GB'); // => 'Disk Size In GB'
 * ```
 */
export function titleCase(text: string): string {
  return ucwords(replaceEach(text, '_', ' '));
}

/**
 * Alternates upper and lower case, upper first. Every character but whitespace takes a turn.
 *
 * @shell str_altcaps
 * @example
 * ```ts
 * altCaps('works for me'); // => 'WoRkS fOr Me'
 * ```
 */
export function altCaps(text: string): string {
  let turn = 0;
  return replaceEach(text, /\S/gu, (character) => (turn++ % 2 === 0 ? toUpper : toLower)(character));
}

function mapFirst(text: string, map: (character: string) => string): string {
  const end = unitsOf(codeAt(text, 0));
  return map(text.slice(0, end)) + text.slice(end);
}
