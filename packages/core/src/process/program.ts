import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { conceal, concealError } from '../output/secrets.ts';
import { requiredProgram } from '../requirements/which.ts';
import { decode } from '../system/bytes.ts';
import { spawnAndWait } from './blocking.ts';
import { Capture } from './capture.ts';
import type { Ending } from './child.ts';
import { statusOfSignal } from './ending.ts';
import { C_LOCALE } from './locale.ts';
import { Supervisor } from './supervisor.ts';
import { MAX_TIMER_MS } from './timer.ts';

/** Options of a call that waits for another program. */
export interface WaitOptions {
  /** How long it may take before it is stopped, and the call fails with an error named `TimeoutError`. */
  timeoutMs?: number | undefined;
  /** Stops it, and makes the call fail with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** Options of {@link runProgramSync}. */
export interface ProgramOptions {
  /** The directory to run it in. */
  cwd?: string | undefined;
  /** Variables to add to its environment. */
  env?: Record<string, string> | undefined;
  /** Its stdin, which is otherwise empty. */
  input?: string | Uint8Array | undefined;
  /** With `C`, what it prints does not depend on the user's language, and so can be parsed. */
  locale?: 'inherit' | 'C' | undefined;
  /** With `inherit` it has this process's own three streams, and nothing is captured. */
  output?: 'capture' | 'inherit' | undefined;
  /** The names of this process's variables that it must not inherit. */
  unset?: readonly string[] | undefined;
}

/** How a program ended. */
export interface ProgramResult {
  /** Its exit status, or 128 plus the number of the signal that ended it. */
  status: number;
  /** What it printed. A byte that is not UTF-8 is kept as a lone surrogate. */
  stdout: string;
  /** What it printed, undecoded. */
  stdoutBytes: Uint8Array;
  /** What it wrote to stderr. */
  stderr: string;
}

const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;

/**
 * The error for a program that failed.
 *
 * @example
 * ```ts
 * new ProgramError('start nginx', { status: 5, stderr: 'Unit not found.\n' }).message;
 * // => 'Cannot start nginx: Unit not found.'
 * ```
 */
export class ProgramError extends Error {
  /** Identifies the error where `instanceof` cannot, as between two copies of this package. */
  override readonly name = 'ProgramError';
  /** The program's exit status. */
  readonly status: number;
  /** What the program wrote to stderr. */
  readonly stderr: string;

  /** Says that `action` could not be done, in the program's own words if it had any. */
  constructor(action: string, { status, stderr }: Pick<ProgramResult, 'status' | 'stderr'>) {
    super(conceal(`Cannot ${action}: ${stderr.trim() || `the program ended with status ${status}`}`));
    this.status = status;
    this.stderr = stderr;
    concealError(this);
  }
}

/**
 * Runs a program from `PATH`, without a shell, and tells how it ended. This is how shellac's packages call the tools
 * that they need; for a script's own commands, `@shellac/exec` does more.
 *
 * @throws RequirementError if there is no such program.
 * @example
 * ```ts
 * (await runProgram('sh', ['-c', 'cat; exit 3'], { input: 'hello' })).stdout; // => 'hello'
 * ```
 */
export async function runProgram(
  name: string,
  args: readonly string[],
  { timeoutMs, signal, ...options }: ProgramOptions & WaitOptions = {},
): Promise<ProgramResult> {
  if (timeoutMs !== undefined && !(timeoutMs > 0 && timeoutMs <= MAX_TIMER_MS)) {
    throw new RangeError(`Cannot run ${name}: the time limit must be from 1 to ${MAX_TIMER_MS} ms, got ${timeoutMs}`);
  }
  signal?.throwIfAborted();
  const supervisor = new Supervisor({ timeoutMs, signal, killSignal: 'SIGTERM', killAfterMs: 1000, ownSession: false });
  const [stdin, ...outputs] = supervisor.start(locate(name, args), args, spawnOptions(options)).stdio;
  // It need not read its input.
  stdin?.on('error', () => {}).end(options.input);
  const [stdout, stderr] = [read(name, outputs[0], supervisor), read(name, outputs[1], supervisor)];
  const closed = Promise.all([stdout.closed, stderr.closed]);

  const { endings, interruption } = await supervisor.wait({ closed, needed: closed });
  // What it has started may still hold the pipes.
  for (const stream of [stdin, ...outputs]) stream?.destroy();
  if (typeof interruption === 'object') throw interruption.error;
  if (interruption) throw new DOMException(`Cannot wait for ${name}: no end after ${timeoutMs} ms`, 'TimeoutError');
  const ending = endings[0] as Ending;
  if ('failure' in ending) throw startError(name, ending.failure, options);
  return resultOf(ending.status, stdout.capture.bytes(), stderr.capture.bytes());
}

/**
 * As {@link runProgram}, for a program that answers at once.
 *
 * @throws RequirementError if there is no such program.
 * @example
 * ```ts
 * runProgramSync('sh', ['-c', 'exit 3']).status; // => 3
 * ```
 */
export function runProgramSync(name: string, args: readonly string[], options: ProgramOptions = {}): ProgramResult {
  const { error, status, signal, stdout, stderr } = spawnAndWait([locate(name, args), ...args], {
    ...spawnOptions(options),
    ...(options.input !== undefined && { input: options.input }),
    maxBuffer: MAX_OUTPUT_BYTES,
  });
  if (error && (error as NodeJS.ErrnoException).code !== 'EPIPE') throw startError(name, error, options);
  return resultOf(
    signal ? statusOfSignal(signal) : (status ?? 1),
    stdout ?? Buffer.alloc(0),
    stderr ?? Buffer.alloc(0),
  );
}

function read(name: string, stream: Readable | null | undefined, supervisor: Supervisor) {
  const capture = new Capture(`the output of ${name}`, MAX_OUTPUT_BYTES);
  stream?.on('data', (chunk) => supervisor.attempt(() => capture.add(chunk)));
  return { capture, closed: stream && new Promise((resolve) => stream.on('close', resolve)) };
}

function locate(name: string, args: readonly string[]): string {
  // Node would put U+FFFD in its place, and so name something else.
  const garbled = args.find((arg) => !arg.isWellFormed());
  if (garbled !== undefined)
    throw new RangeError(conceal(`Cannot run ${name}: arguments must be UTF-8, got ${JSON.stringify(garbled)}`));
  return resolve(requiredProgram(name));
}

function spawnOptions({ cwd, env, locale, output, unset = [] }: ProgramOptions) {
  const inherited = Object.entries(process.env).filter(([name]) => !unset.includes(name));
  const variables = { ...Object.fromEntries(inherited), ...(locale === 'C' && C_LOCALE), ...env };
  return { cwd, env: variables, stdio: output === 'inherit' ? 'inherit' : 'pipe' } as const;
}

/** Node blames the program for a directory that is not there. */
function startError(name: string, cause: NodeJS.ErrnoException, { cwd }: ProgramOptions): Error {
  const place = cwd === undefined ? '' : ` in ${JSON.stringify(cwd)}`;
  const error = new Error(`Cannot run ${name}${place}: ${cause.code}`, { cause });
  return concealError(Object.assign(error, { code: cause.code }));
}

function resultOf(status: number, stdout: Buffer, stderr: Buffer): ProgramResult {
  return { status, stdout: decode(stdout), stdoutBytes: stdout, stderr: decode(stderr) };
}
