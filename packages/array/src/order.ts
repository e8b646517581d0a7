/** What a string is sorted by. */
interface Key {
  /** Its place among the empty string, `.`, `..`, other hidden names, and all the rest. */
  group: number;
  /** One character for each byte of its UTF-8. */
  bytes: string;
  /** The same without a suffix such as `.tar.gz`. */
  stem: string;
}

/** The ranks that come before those of letters. */
const TILDE = -2;
const END_OF_RUN = -1;

/**
 * Compares two strings in the order of `LC_ALL=C sort -V`: runs of digits count as numbers of any size, `~` comes before
 * all else, and a suffix such as `.tar.gz` only breaks a tie. Only equal strings give zero.
 *
 * @example
 * ```ts
 * compareNatural('linux-6.9', 'linux-6.10') < 0; // => true
 * compareNatural('2.0~rc1', '2.0') < 0; // => true
 * ```
 */
export function compareNatural(a: string, b: string): number {
  return compareKeys(keyOf(a), keyOf(b));
}

/**
 * Gives the strings in the order of {@link compareNatural}.
 *
 * @shell array_sort_natural
 * @example
 * ```ts
 * sortNatural(['web10', 'web2', 'db1']); // => ['db1', 'web2', 'web10']
 * ```
 */
export function sortNatural(values: Iterable<string>): string[] {
  return Array.from(values, (value) => ({ value, key: keyOf(value) }))
    .sort((a, b) => compareKeys(a.key, b.key))
    .map(({ value }) => value);
}

/**
 * Gives the values from last to first.
 *
 * @shell array_reverse
 * @example
 * ```ts
 * reverse(new Set(['db', 'app', 'proxy'])); // => ['proxy', 'app', 'db']
 * ```
 */
export function reverse<T>(values: Iterable<T>): T[] {
  return [...values].reverse();
}

function keyOf(text: string): Key {
  const bytes = text.replace(/[^\0-\x7f]/gu, bytesOf);
  const group = /^\.{0,2}$/.test(text) ? text.length : text.startsWith('.') ? 3 : 4;
  return { group, bytes, stem: bytes.slice(0, suffixStart(bytes)) };
}

function bytesOf(character: string): string {
  const code = character.codePointAt(0) as number;
  // A byte of a name that is not UTF-8.
  if (code >= 0xdc80 && code <= 0xdcff) return String.fromCharCode(code & 0xff);
  return String.fromCharCode(...new TextEncoder().encode(character));
}

/** Works back from the end, where a pattern would be tried afresh at every dot. */
function suffixStart(text: string): number {
  let start = text.length;
  while (start > 0) {
    const dot = text.lastIndexOf('.', start - 1);
    if (dot < 0 || !/^\.[A-Za-z~][A-Za-z\d~]*$/.test(text.slice(dot, start))) break;
    start = dot;
  }
  return start;
}

function compareKeys(a: Key, b: Key): number {
  return (
    a.group - b.group ||
    compareVersions(a.stem, b.stem) ||
    compareVersions(a.bytes, b.bytes) ||
    compareText(a.bytes, b.bytes)
  );
}

function compareVersions(a: string, b: string): number {
  for (let left = 0, right = 0; left < a.length || right < b.length; ) {
    const rank = rankAt(a, left);
    const byRank = rank - rankAt(b, right);
    if (byRank !== 0) return byRank;
    if (rank !== END_OF_RUN) {
      left++;
      right++;
      continue;
    }
    while (a[left] === '0') left++;
    while (b[right] === '0') right++;
    const [ours, theirs] = [digitsAt(a, left), digitsAt(b, right)];
    const byValue = ours.length - theirs.length || compareText(ours, theirs);
    if (byValue !== 0) return byValue;
    left += ours.length;
    right += theirs.length;
  }
  return 0;
}

function rankAt(text: string, at: number): number {
  const character = text.charAt(at);
  if (character === '' || isDigit(character)) return END_OF_RUN;
  if (character === '~') return TILDE;
  const isLetter = (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
  return character.charCodeAt(0) + (isLetter ? 0 : 256);
}

function digitsAt(text: string, start: number): string {
  let end = start;
  while (isDigit(text.charAt(end))) end++;
  return text.slice(start, end);
}

function isDigit(character: string): boolean {
  return character >= '0' && character <= '9';
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
