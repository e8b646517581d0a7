import { afterPoll, announceFailure, checkDurations, conceal, report, takeOverExit } from '@shellac/core/internal';
import { cleanUpAndExit, hasCleanups } from '../cleanup/cleanup.ts';
import { isStatus } from '../log/diagnostics.ts';
import { recordError } from '../log/log.ts';
import { envIsOn } from '../settings/environment.ts';
import { Arguments } from './arguments.ts';
import { scriptName } from './entry.ts';
import { explain, statusOf } from './failure.ts';
import type { OptionSpec } from './options.ts';
import type { CommandInput, CommandSpec, MainInput, MainSpec } from './spec.ts';
import { endOnClosedStdout } from './stdout.ts';

/** What Node gives for a top-level `await` that never ends. */
const UNSETTLED_STATUS = 13;

/** The call of `main` that decides how the script ends. */
let current: { name: string; graceMs: number; isSettled: boolean } | undefined;
let isEnding = false;

/**
 * Runs the body of a script: parses its arguments strictly, answers `-h` and `--help`, and turns the outcome into
 * `process.exitCode`. It never rejects.
 *
 * The status is the number that `body` returns, or else 0. An error is written as `NAME: message` with its causes, also
 * to `LOG_FILE`, and with its stack only under `DEBUG`; any job of `$` or `start` that still runs is stopped. Its status
 * is 2 for bad usage or a {@link UsageError}, 126 or 127 for a program that cannot be run or found, and otherwise 1. A body
 * that waits for what can never come gives 13. A closed stdout ends the script silently with 141, after its cleanups.
 *
 * @example
 * ```ts
 * await main(
 *   {
 *     description: 'Remove old backups.',
 *     usage: '[OPTIONS] DIRECTORY',
 *     options: {
 *       keep: { type: 'number', short: 'k', default: 7, description: 'How many to leave' },
 *       by: { type: 'string', choices: ['age', 'name'], default: 'age' },
 *     },
 *     dryRun: true,
 *     positionals: { min: 1, max: 1 },
 *     argv: ['-k', '30', '/var/backups'],
 *   },
 *   ({ options, positionals }) => {
 *     const by: 'age' | 'name' = options.by;
 *     log.info(`Keeping ${options.keep.toFixed()} by ${by} in ${positionals[0]}`);
 *   },
 * );
 * process.exitCode; // => 0
 * ```
 * @example
 * ```ts
 * await main(
 *   {
 *     commands: {
 *       deploy: { options: { restart: { type: 'boolean', default: true } } },
 *       rollback: { options: { steps: { type: 'number', default: 1 } } },
 *     },
 *     argv: ['deploy', '--no-restart'],
 *   },
 *   ({ command, options }) => {
 *     if (command === 'deploy') log.info('Restart:', options.restart);
 *     else log.info('Going back by', options.steps);
 *   },
 * );
 * process.exitCode; // => 0
 * ```
 */
export async function main<
  const Options extends Record<string, OptionSpec> = Record<never, never>,
  const Commands extends Record<string, CommandSpec> = Record<never, never>,
>(
  spec: MainSpec<Options, Commands>,
  body: (
    input: [keyof Commands] extends [never] ? MainInput<Options> : CommandInput<Options, Commands>,
    // biome-ignore lint/suspicious/noConfusingVoidType: a body may return nothing on one path and a status on another
  ) => void | number | Promise<void | number>,
): Promise<void> {
  const { name = scriptName(), graceMs = 10_000 } = spec;
  const given = new Arguments(name, spec);
  if (!current) watchEnd();
  const call = { name, graceMs, isSettled: false };
  current = call;
  endOnClosedStdout(name);
  try {
    checkDurations('run the script', { graceMs });
    const input = given.read() as Parameters<typeof body>[0] | undefined;
    const status = input && (await body(input));
    if (typeof status === 'number' && !isStatus(status)) {
      throw new RangeError(`Cannot end the script: its status must be from 0 to 255, got ${status}`);
    }
    process.exitCode = typeof status === 'number' ? status : 0;
  } catch (error) {
    if (!isEnding) fail(name, error, given.usageLine);
  }
  call.isSettled = true;
  // What follows `main` must not run beside the cleanups.
  if (isEnding) await new Promise(() => {});
}

function fail(name: string, error: unknown, usageLine: string): void {
  const [status, message] = [statusOf(error), `${name}: ${explain(error)}`];
  const stack = envIsOn('DEBUG') && error instanceof Error && process.getBuiltinModule('node:util').inspect(error);
  report(`${[message, stack && conceal(stack), status === 2 && usageLine].filter(Boolean).join('\n')}\n`);
  recordError(message);
  process.exitCode = status;
  announceFailure();
}

function watchEnd(): void {
  const end = (status: number): void => {
    isEnding = true;
    cleanUpAndExit(status, current?.graceMs ?? 0);
  };
  takeOverExit(end);
  process.on('uncaughtExceptionMonitor', (error) => recordError(`${current?.name}: ${explain(error)}`));

  let hasWaited = false;
  process.on('beforeExit', () => {
    if (current?.isSettled && !hasCleanups()) return;
    // One more turn delivers a signal that is waiting, and lets another listener of this event finish its work.
    hasWaited = !hasWaited;
    if (hasWaited) return afterPoll(() => {});
    if (current?.isSettled) return end(Number(process.exitCode ?? 0));
    fail(current?.name ?? '', 'Cannot finish: it waits for a promise that nothing is left to settle', '');
    end(UNSETTLED_STATUS);
  });
}
