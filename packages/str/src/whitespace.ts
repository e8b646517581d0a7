import { removeSuffix } from './affixes.ts';
import { checkInteger, MAX_WIDTH } from './argument.ts';
import { len } from './measure.ts';
import { replaceEach } from './search.ts';

/** Options of {@link expandTabs}. */
export interface ExpandTabsOptions {
  /** The distance between tab stops. The default is 8. */
  tabSize?: number | undefined;
}

/**
 * Removes whitespace from both ends.
 *
 * @shell str_trim
 * @example
 * ```ts
 * trim('  active\r\n'); // => 'active'
 * ```
 */
export function trim(text: string): string {
  return text.trim();
}

/**
 * Removes whitespace from the start.
 *
 * @shell str_ltrim
 * @example
 * ```ts
 * ltrim('  42 sshd '); // => '42 sshd '
 * ```
 */
export function ltrim(text: string): string {
  return text.trimStart();
}

/**
 * Removes whitespace from the end.
 *
 * @shell str_rtrim
 * @example
 * ```ts
 * rtrim('  42 sshd '); // => '  42 sshd'
 * ```
 */
export function rtrim(text: string): string {
  return text.trimEnd();
}

/**
 * Removes whitespace from both ends, and turns each other run of it into one space.
 *
 * @shell str_trim_all
 * @example
 * ```ts
 * trimAll('  Mem:\t 512\n 128 '); // => 'Mem: 512 128'
 * ```
 */
export function trimAll(text: string): string {
  return collapse(text.trim());
}

/**
 * Turns each run of whitespace into one space, at the ends too.
 *
 * @shell str_collapse
 * @example
 * ```ts
 * collapse('  Mem:\t 512\n'); // => ' Mem: 512 '
 * ```
 */
export function collapse(text: string): string {
  return replaceEach(text, /\s{2,}|[^\S ]/g, ' ');
}

/**
 * Removes one final newline, if there is one. A carriage return stays.
 *
 * @shell str_chomp
 * @example
 * ```ts
 * chomp('done\n\n'); // => 'done\n'
 * ```
 */
export function chomp(text: string): string {
  return removeSuffix(text, '\n');
}

/**
 * Replaces each tab with spaces up to the next tab stop, counting characters from the start of its line.
 *
 * @throws RangeError if the tab size is not an integer from 1 to 1,000,000.
 *
 * @shell str_expand_tabs
 * @example
 * ```ts
 * expandTabs('ssh\t22\nhttps\t443', { tabSize: 6 }); // => 'ssh   22\nhttps 443'
 * ```
 */
export function expandTabs(text: string, { tabSize = 8 }: ExpandTabsOptions = {}): string {
  checkInteger('expand tabs', 'the tab size', tabSize, 1, MAX_WIDTH);
  // Each cell starts at a tab stop, so only its own length counts.
  return replaceEach(text, /(?<![^\t\n])[^\t\n]*\t/g, (cell) => {
    const content = cell.slice(0, -1);
    return content + ' '.repeat(tabSize - (len(content) % tabSize));
  });
}
