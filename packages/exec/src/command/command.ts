import { conceal } from '@shellac/core/internal';
import { toBytes } from '@shellac/path';

/** A program and its arguments. They are passed as they are, and never parsed by a shell. */
export type Command = readonly string[];

/** How a command ended. */
export interface RunResult {
  /** Its own status; 124 if it timed out, 126 if it cannot be executed, 127 if it is not found, 128+N for signal N. */
  status: number;
  /** Its output, untrimmed. It is empty unless captured. */
  stdout: string;
  /** Its errors, if captured, and in any case the reason why it could not start. */
  stderr: string;
  /** Whether it was stopped for taking too long. */
  timedOut: boolean;
}

/** How a pipeline ended. Its status is that of the last stage that failed, or 0. */
export interface PipelineResult extends RunResult {
  /** The status of each stage. */
  statuses: number[];
}

/**
 * Shows a command as traces and dry runs do, fit to paste into a shell. A word of ASCII letters, digits and
 * `_@%+=:,./-` is bare, and any other is in single quotes. No secret is hidden.
 *
 * @example
 * ```ts
 * quoteCommand(['rm', '-f', '/srv/old backups']); // => "rm -f '/srv/old backups'"
 * ```
 */
export function quoteCommand(command: Command): string {
  return command.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : quoted(word))).join(' ');
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** A word for `sh` that is valid UTF-8, even if the text has the lone surrogates that stand for other bytes. */
export function spelt(text: string): string {
  const octal = (strays: string) => Array.from(toBytes(strays), (byte) => `\\${byte.toString(8)}`).join('');
  return quoted(text).replace(/[\udc80-\udcff]+/gu, (strays) => `'"$(printf '${octal(strays)}')"'`);
}

/** Whether the system can take the text as a word, a variable or the name of a file. */
export function isPassable(text: string): boolean {
  return !/[\0\ud800-\udc7f\udd00-\udfff]/u.test(text);
}

export function checkCommand(command: Command): void {
  if (!Array.isArray(command) || ![...command].every((word) => typeof word === 'string')) {
    throw new TypeError(`Cannot run a command: it must be an array of strings, got ${shown(command)}`);
  }
  if (command.length === 0) throw new RangeError('Cannot run a command: it must name a program, got []');
  const bad = command.find((word) => !isPassable(word));
  if (bad === undefined) return;
  throw new RangeError(`Cannot run a command: a word must have no NUL or broken character, got ${shown(bad)}`);
}

/** A value for the message that refuses it. */
export function shown(value: unknown): string {
  const { inspect } = process.getBuiltinModule('node:util');
  return conceal(
    typeof value === 'string' ? JSON.stringify(value) : inspect(value, { breakLength: Infinity, depth: 1 }),
  );
}
