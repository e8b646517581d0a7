import { conceal } from '@shellac/core/internal';

/**
 * Control characters but the tab, Unicode's separators of lines and its marks that reorder text, and the stray bytes
 * that an 8-bit terminal takes for controls.
 */
const UNSAFE = /(?!\t)[\p{Cc}\u2028-\u202e\u2066-\u2069\udc80-\udc9f]/gu;

const LINE_END = /\r?\n/;

/** Text that can neither end its line nor steer a terminal. What could is spelt out, as `\n` or `\x1b`. */
export function onOneLine(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const hex = (character.isWellFormed() ? character.charCodeAt(0) : character.charCodeAt(0) & 0xff).toString(16);
    return { a: '\\n', d: '\\r' }[hex] ?? (hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`);
  });
}

/** A message for a log. Its further lines stay lines, behind a margin that no entry of the log starts with. */
export function asEntry(message: string): string {
  return linesOf(message).map(onOneLine).join('\n  | ');
}

/** A message for the system log, in which a line is a record. */
export function asRecord(message: string): string {
  return onOneLine(linesOf(message).join('\n'));
}

/** Secrets are hidden while they are still whole. The newline that ends a program's output starts no line. */
function linesOf(message: string): string[] {
  return conceal(message)
    .replace(/\r?\n$/, '')
    .split(LINE_END);
}
