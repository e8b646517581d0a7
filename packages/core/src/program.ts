import { once } from 'node:events';
import { resolve } from 'node:path';
import { decode } from './file.ts';
import { C_LOCALE } from './locale.ts';
import { RequirementError } from './report.ts';
import { which } from './which.ts';

/** Options of a call that waits for another program. */
export interface WaitOptions {
  /** How long it may take before it is killed, and the call fails with an error named `TimeoutError`. */
  timeoutMs?: number | undefined;
  /** Kills it, and makes the call fail with the signal's reason. */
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

/** One timer can wait no longer. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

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
    super(`Cannot ${action}: ${stderr.trim() || `the program ended with status ${status}`}`);
    this.status = status;
    this.stderr = stderr;
  }
}

/**
 * Runs a program from `PATH`, without a shell, and tells how it ended. This is how shellac's packages call the tools
 * that they need; for a script's own commands, `run` of `@shellac/script` does more.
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
  if (timeoutMs !== undefined && !(timeoutMs > 0 && timeoutMs <= MAX_TIMEOUT_MS)) {
    throw new RangeError(`Cannot run ${name}: the time limit must be from 1 to ${MAX_TIMEOUT_MS} ms, got ${timeoutMs}`);
  }
  signal?.throwIfAborted();
  const child = process.getBuiltinModule('node:child_process').spawn(locate(name, args), args, spawnOptions(options));
  const controller = new AbortController();
  const stop = (reason: unknown) => {
    child.kill('SIGKILL');
    // What it has started may still hold the pipes.
    for (const stream of child.stdio) stream?.destroy();
    controller.abort(reason);
  };

  const [stdout = [], stderr = []] = [child.stdout, child.stderr].map((stream) => {
    const chunks: Buffer[] = [];
    let size = 0;
    stream?.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > MAX_OUTPUT_BYTES)
        stop(new RangeError(`Cannot run ${name}: it printed over ${MAX_OUTPUT_BYTES} bytes`));
      else chunks.push(chunk);
    });
    return chunks;
  });
  // It need not read its input.
  child.stdin?.on('error', () => {}).end(options.input);

  const onAbort = () => stop(signal?.reason);
  const onTimeout = () =>
    stop(new DOMException(`Cannot wait for ${name}: no end after ${timeoutMs} ms`, 'TimeoutError'));
  const timer = timeoutMs && setTimeout(onTimeout, timeoutMs);
  signal?.addEventListener('abort', onAbort);
  try {
    const [status, killedBy] = await once(child, 'close', { signal: controller.signal });
    return resultOf(status, killedBy, Buffer.concat(stdout), Buffer.concat(stderr));
  } catch (error) {
    throw controller.signal.aborted ? controller.signal.reason : startError(name, error as Error, options);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', onAbort);
  }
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
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const input = options.input === undefined ? {} : { input: options.input };
  const { error, status, signal, stdout, stderr } = spawnSync(locate(name, args), args, {
    ...spawnOptions(options),
    ...input,
    maxBuffer: MAX_OUTPUT_BYTES,
  });
  if (error && (error as NodeJS.ErrnoException).code !== 'EPIPE') throw startError(name, error, options);
  return resultOf(status, signal, stdout ?? Buffer.alloc(0), stderr ?? Buffer.alloc(0));
}

function locate(name: string, args: readonly string[]): string {
  // Node would put U+FFFD in its place, and so name something else.
  const garbled = args.find((arg) => !arg.isWellFormed());
  if (garbled !== undefined)
    throw new RangeError(`Cannot run ${name}: arguments must be UTF-8, got ${JSON.stringify(garbled)}`);
  const program = which(name);
  if (program === undefined) throw new RequirementError([{ item: name, kind: 'command' }]);
  return resolve(program);
}

function spawnOptions({ cwd, env, locale, output, unset = [] }: ProgramOptions) {
  const inherited = Object.entries(process.env).filter(([name]) => !unset.includes(name));
  const variables = { ...Object.fromEntries(inherited), ...(locale === 'C' && C_LOCALE), ...env };
  return { cwd, env: variables, stdio: output === 'inherit' ? 'inherit' : 'pipe' } as const;
}

/** Node blames the program for a directory that is not there. */
function startError(name: string, cause: NodeJS.ErrnoException, { cwd }: ProgramOptions): Error {
  const place = cwd === undefined ? '' : ` in ${JSON.stringify(cwd)}`;
  return Object.assign(new Error(`Cannot run ${name}${place}: ${cause.code}`, { cause }), { code: cause.code });
}

function resultOf(status: number | null, signal: NodeJS.Signals | null, stdout: Buffer, stderr: Buffer): ProgramResult {
  const signalNumber = signal ? process.getBuiltinModule('node:os').constants.signals[signal] : 0;
  return { status: status ?? 128 + signalNumber, stdout: decode(stdout), stdoutBytes: stdout, stderr: decode(stderr) };
}
