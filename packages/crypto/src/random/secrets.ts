import { wordlist } from '@scure/bip39/wordlists/english.js';
import { checkInteger, entryOf } from '../checks.ts';
import { randomIndex, randomItem } from './random.ts';

/** Options of {@link genPasswd}. */
export interface PasswdOptions {
  /** The number of characters or syllables, at least 4. The default is 20. */
  length?: number | undefined;
  /**
   * What to draw from: `alnum`, the default, is ASCII letters and digits; `strong` adds `#$&+/<}^%@`; `printable` is
   * all of `!` to `~`; and `syllables` is the 128 of Koremutake, which can be read aloud.
   */
  charset?: 'alnum' | 'strong' | 'printable' | 'syllables' | undefined;
  /** Guarantees a digit. */
  digit?: boolean | undefined;
  /** Guarantees a capital. */
  upper?: boolean | undefined;
  /** Guarantees one of `!@#$%^()_+?><~`. */
  special?: boolean | undefined;
}

/** Options of {@link genPhrase}. */
export interface PhraseOptions {
  /** The number of words. The default is 6. */
  words?: number | undefined;
  /** What goes between the words. The default is nothing. */
  separator?: string | undefined;
  /** A reminder, such as the name of a site, which stands in brackets in place of a random one of the words. */
  include?: string | undefined;
  /** The words to draw from; one that is repeated is more likely. The default is the 2048 English words of BIP-39. */
  wordList?: readonly string[] | undefined;
}

const MAX_LENGTH = 4096;
const MAX_WORDS = 1024;

const DIGITS = '0123456789';
const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const SPECIALS = '!@#$%^()_+?><~';

const CHARSETS = {
  alnum: () => DIGITS + CAPITALS + CAPITALS.toLowerCase(),
  strong: (): string => `${CHARSETS.alnum()}#$&+/<}^%@`,
  printable: () => Array.from({ length: 94 }, (_, at) => String.fromCharCode(0x21 + at)),
  syllables: () =>
    'b d f g h j k l m n p r s t v br dr fr gr pr st'
      .split(' ')
      .flatMap((onset) => Array.from('aeiouy', (vowel) => onset + vowel))
      .concat('tra', 'tre'),
};

/**
 * Makes a password of characters that are each drawn uniformly. Each guarantee takes a random place of its own.
 *
 * @throws RangeError if the length is out of range.
 *
 * @shell secrets_genpasswd
 * @example
 * ```ts
 * genPasswd(); // e.g. 'q7Rk2mVx9LbT4nWc8ZpD'
 * genPasswd({ charset: 'syllables', length: 6, digit: true }); // e.g. 'drofeny4stibu'
 * ```
 */
export function genPasswd({ length = 20, charset = 'alnum', digit, upper, special }: PasswdOptions = {}): string {
  checkInteger('make a password', 'the length', length, 4, MAX_LENGTH);
  const pool = entryOf<() => ArrayLike<string>>('make a password', 'the charset', charset, CHARSETS)();
  const units = Array.from({ length }, () => randomItem(pool));
  const free = [...units.keys()];
  const guarantee = (unit: string): void => {
    const [place = 0] = free.splice(randomIndex(free.length), 1);
    units[place] = unit;
  };
  if (digit) guarantee(randomItem(DIGITS));
  if (upper) guarantee(charset === 'syllables' ? capitalised(randomItem(pool)) : randomItem(CAPITALS));
  if (special) guarantee(randomItem(SPECIALS));
  return units.join('');
}

/**
 * Makes a passphrase of words that are each drawn independently and given a capital. A word of the default list is
 * worth 11 bits.
 *
 * @throws RangeError if the number of words is out of range, or the list is empty.
 *
 * @shell secrets_genphrase
 * @example
 * ```ts
 * genPhrase({ words: 4, separator: '-' }); // e.g. 'Orbit-Velvet-Crane-Mango'
 * genPhrase({ words: 3, include: 'bank' }); // e.g. 'Tunnel[bank]Ivory'
 * ```
 */
export function genPhrase({ words = 6, separator = '', include, wordList = wordlist }: PhraseOptions = {}): string {
  const action = include === undefined ? 'make a passphrase' : 'make a passphrase around a word';
  checkInteger(action, 'the number of words', words, include === undefined ? 1 : 2, MAX_WORDS);
  if (wordList.length === 0) throw new RangeError(`Cannot ${action}: the word list is empty`);
  const drawn = Array.from({ length: words }, () => capitalised(randomItem(wordList)));
  if (include !== undefined) drawn[randomIndex(words)] = `[${include}]`;
  return drawn.join(separator);
}

function capitalised(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}
