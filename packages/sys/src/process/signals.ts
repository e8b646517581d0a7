import { constants } from 'node:os';

/** Other names for `ABRT` and `IO`. */
const SYNONYMS = ['IOT', 'POLL'];

/** The last of the real-time signals, which have no names. */
const MAX_SIGNAL = 64;

/**
 * Gives the name of a signal on this platform, without `SIG`. The shell's name for 0 is `EXIT`.
 *
 * @shell sys_signal_name
 * @example
 * ```ts
 * signalName(15); // => 'TERM'
 * ```
 */
export function signalName(number: number): string | undefined {
  return signals().find(([name, each]) => each === number && !SYNONYMS.includes(name))?.[0];
}

/**
 * Gives the number of a signal on this platform. The name may be in any case, with or without `SIG`.
 *
 * @shell sys_signal_number
 * @example
 * ```ts
 * signalNumber('sigkill'); // => 9
 * ```
 */
export function signalNumber(name: string): number | undefined {
  const wanted = name.toUpperCase().replace(/^SIG/, '');
  return signals().find(([each]) => each === wanted)?.[1];
}

/**
 * Gives the status that a shell reports for a program that a signal has ended: 128 plus its number.
 *
 * @shell sys_signal_exit_code
 * @example
 * ```ts
 * signalExitCode('TERM'); // => 143
 * signalExitCode(9); // => 137
 * ```
 */
export function signalExitCode(signal: string | number): number | undefined {
  const number = /^\d+$/.test(String(signal)) ? Number(signal) : signalNumber(String(signal));
  return number !== undefined && number <= MAX_SIGNAL ? 128 + number : undefined;
}

function signals(): [name: string, number: number][] {
  return Object.entries({ SIGEXIT: 0, ...constants.signals }).map(([name, number]) => [
    name.slice('SIG'.length),
    number,
  ]);
}
