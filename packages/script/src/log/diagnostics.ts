import { writeSync } from 'node:fs';
import { conceal, joinParts, report, writeAtOnce } from '@shellac/core/internal';
import { envIsOn } from '../settings/environment.ts';
import { asEntry } from './printable.ts';
import { callerOf } from './stack.ts';
import { logTime } from './time.ts';

/** Options of {@link die}. */
export interface DieOptions {
  /** The exit status, from 0 to 255. The default is 1. */
  status?: number | undefined;
}

const RED = 31;
const YELLOW = 33;

/**
 * Writes `====>FILE:(LINE): MESSAGE` on stderr, naming the place of the call, and ends the script at once, running its
 * cleanups. The line is bold red on a terminal, unless `NO_COLOR` is set.
 *
 * @shell cmd_die
 * @example
 * ```ts no-run
 * const bucket = process.env.BUCKET ?? die('BUCKET is not set', { status: 78 });
 * ```
 */
export function die(message: string, { status = 1 }: DieOptions = {}): never {
  const text = notice(message, RED, die);
  // Behind output that is still queued for a pipe, it would never be written.
  if (process.stderr.writableLength > 0) writeAhead(text);
  else report(text);
  // Of any other number the system would keep the low byte, which could mean success.
  process.exit(isStatus(status) ? status : 1);
}

/**
 * Writes the line that {@link die} does, in bold yellow, and carries on.
 *
 * @shell cmd_warn
 * @example
 * ```ts
 * warn('less than 10% of /var is free');
 * ```
 */
export function warn(message: string): void {
  report(notice(message, YELLOW, warn));
}

/**
 * If `DEBUG` is switched on, writes `YYYY-MM-DD HH:MM:SS [FILE:LINE] MESSAGE` on stderr, naming the place of the call.
 * Parts that are not strings are shown as by `util.inspect`.
 *
 * @shell debug
 * @example
 * ```ts
 * debug('settings:', { keepDays: 30 });
 * ```
 */
export function debug(...parts: unknown[]): void {
  if (!envIsOn('DEBUG')) return;
  const { file, line } = callerOf(debug);
  report(`${logTime()} [${file}:${line}] ${asEntry(joinParts(parts))}\n`);
}

export function isStatus(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= 255;
}

function notice(message: string, colour: number, callee: (message: string) => void): string {
  const { file, line } = callerOf(callee);
  const text = `====>${file}:(${line}): ${conceal(String(message))}`;
  return process.stderr.isTTY && !process.env.NO_COLOR ? `\x1b[1;${colour}m${text}\x1b[0m\n` : `${text}\n`;
}

function writeAhead(text: string): void {
  writeAtOnce();
  try {
    writeSync(process.stderr.fd, text);
  } catch {
    // The status must still tell of the failure.
  }
}
