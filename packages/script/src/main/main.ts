import { readFileSync } from 'node:fs';
import type { RequirementError } from '@shellac/core';
import { messageOf, observeWrites, print, report, restored, writeAtOnce } from '@shellac/core/internal';
import type { CommandError } from '@shellac/exec';
import { isStatus } from '../log/diagnostics.ts';
import { envIsOn } from '../settings/environment.ts';
import { scriptName } from './entry.ts';
import {
  checkDefault,
  describeOptions,
  type OptionSpec,
  type OptionValues,
  optionValue,
  splitArguments,
  UsageError,
} from './options.ts';

/** What a script is called, and what it takes. */
export interface MainSpec<Options extends Record<string, OptionSpec>> {
  /** Its name in messages. The default is the base name of its file. */
  name?: string | undefined;
  /** What it does, for `--help`. */
  description?: string | undefined;
  /** What follows the name in the usage line. The default is `[OPTIONS]`. */
  usage?: string | undefined;
  /** Its options, by their long names. */
  options?: Options | undefined;
  /** How many other arguments it takes. The default is any number. */
  positionals?: { min?: number | undefined; max?: number | undefined } | undefined;
  /** The arguments. The default is those of the process. */
  argv?: readonly string[] | undefined;
}

/** What a script was called with. */
export interface MainInput<Options extends Record<string, OptionSpec>> {
  /** The value of each option. */
  options: OptionValues<Options>;
  /** The other arguments. */
  positionals: string[];
}

/** What a shell reports for a program that SIGPIPE ended. */
const CLOSED_PIPE_STATUS = 141;

let isWatchingStdout = false;

/**
 * Runs the body of a script: parses its arguments strictly, answers `-h` and `--help`, and turns the outcome into
 * `process.exitCode`. It never rejects.
 *
 * The status is the number that `body` returns, or else 0. An error is written as `NAME: message`, with its stack only
 * under `DEBUG`. Its status is 2 for bad usage or a {@link UsageError}, 126 or 127 for a program that cannot be run or
 * found, and otherwise 1. A closed stdout ends the script silently with 141, after its cleanups.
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
 *       'dry-run': { type: 'boolean', short: 'n' },
 *     },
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
 */
export async function main<const Options extends Record<string, OptionSpec> = Record<never, never>>(
  spec: MainSpec<Options>,
  // biome-ignore lint/suspicious/noConfusingVoidType: a body may return nothing on one path and a status on another
  body: (input: MainInput<Options>) => void | number | Promise<void | number>,
): Promise<void> {
  const { name = scriptName(), usage = '[OPTIONS]' } = spec;
  const usageLine = `Usage: ${name} ${usage}`.trimEnd();
  endOnClosedStdout(name);
  try {
    const input = readInput(spec, usageLine);
    const status = input && (await body(input));
    if (typeof status === 'number' && !isStatus(status)) {
      throw new RangeError(`Cannot end the script: its status must be from 0 to 255, got ${status}`);
    }
    process.exitCode = typeof status === 'number' ? status : 0;
  } catch (error) {
    const status = statusOf(error);
    const stack =
      envIsOn('DEBUG') && error instanceof Error ? `${process.getBuiltinModule('node:util').inspect(error)}\n` : '';
    report(`${name}: ${messageOf(error)}\n${stack}${status === 2 ? `${usageLine}\n` : ''}`);
    process.exitCode = status;
  }
}

/** Parses the arguments, or prints the help if they ask for it. */
function readInput<Options extends Record<string, OptionSpec>>(
  { description, options, positionals: { min = 0, max = Infinity } = {}, argv = exactArguments() }: MainSpec<Options>,
  usageLine: string,
): MainInput<Options> | undefined {
  const own = Object.entries(options ?? {});
  for (const [name, option] of own) checkDefault(name, option);
  const short = own.some(([, option]) => option.short === 'h') ? undefined : 'h';
  // Where the script has a --help of its own, -h alone is ours.
  const helpName = options?.help ? short : 'help';
  const help: OptionSpec = { type: 'boolean', short, description: 'Show this help' };
  const all = { ...options, ...(helpName && !options?.[helpName] && { [helpName]: help }) } as Record<
    string,
    OptionSpec
  >;

  const { given, positionals } = splitArguments(argv, all);
  if (helpName && all[helpName] === help && given[helpName]) {
    const paragraphs = [usageLine, description, ['Options:', ...describeOptions(all)].join('\n')];
    print(`${paragraphs.filter(Boolean).join('\n\n')}\n`);
    return undefined;
  }
  const values = Object.fromEntries(own.map(([name, option]) => [name, optionValue(name, option, given[name])]));
  if (positionals.length > max) throw new UsageError(`Unexpected argument ${JSON.stringify(positionals[max])}`);
  if (positionals.length < min) {
    const count = `${min === max ? '' : 'at least '}${min} argument${min === 1 ? '' : 's'}`;
    throw new UsageError(`Expected ${count}, got ${positionals.length}`);
  }
  return { options: values as OptionValues<Options>, positionals };
}

/** Node puts U+FFFD for bytes that are not UTF-8, but Linux keeps the originals. */
function exactArguments(): string[] {
  const words = process.argv.slice(2);
  if (process.platform !== 'linux' || !words.some((word) => word.includes('\ufffd'))) return words;
  const originals = readFileSync('/proc/self/cmdline', 'latin1')
    .split('\0')
    .slice(-words.length - 1, -1);
  return words.map((word, at) => restored(word, originals[at]));
}

/** By name, since the error may come from another copy of a package. */
function statusOf(error: unknown): number {
  const { name, status, unmet } = Object(error) as Partial<
    Error & Pick<CommandError, 'status'> & Pick<RequirementError, 'unmet'>
  >;
  if (name === 'UsageError') return 2;
  if (name === 'CommandError' && (status === 126 || status === 127)) return status;
  return name === 'RequirementError' && unmet?.some(({ kind }) => kind === 'command') ? 127 : 1;
}

function endOnClosedStdout(name: string): void {
  if (isWatchingStdout) return;
  isWatchingStdout = true;
  let hasEnded = false;
  const end = (error: NodeJS.ErrnoException | null): void => {
    // The cleanups may write too.
    if (!error || hasEnded) return;
    hasEnded = true;
    const isClosed = error.code === 'EPIPE' || error.code === 'ECONNRESET';
    if (!isClosed) report(`${name}: Cannot write to stdout: ${error.message}\n`);
    process.exit(isClosed ? CLOSED_PIPE_STATUS : 1);
  };
  writeAtOnce();
  process.stdout.on('error', end);
  // The event would never reach a script that writes in a synchronous loop.
  observeWrites(process.stdout, () => end(process.stdout.errored));
}
