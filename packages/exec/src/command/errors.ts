import { conceal, concealError } from '@shellac/core/internal';
import { type Command, type PipelineResult, quoteCommand, type RunResult } from './command.ts';

const MAX_SHOWN_LENGTH = 1000;
const MAX_SHOWN_LINES = 5;

/**
 * The error for a command that ended with a status other than 0. Its message gives the command, the status, any signal,
 * and the end of its stderr, or of its stdout if it wrote nothing there. Secrets are hidden in the message, and a field
 * that holds one is left out when the error is printed.
 *
 * @example
 * ```ts
 * const error = await run(['sh', '-c', 'echo no space >&2; exit 3']).catch((failure) => failure);
 * error instanceof CommandError; // => true
 * error.message; // => "sh -c 'echo no space >&2; exit 3' failed with status 3: no space"
 * ```
 */
export class CommandError extends Error implements PipelineResult {
  /** Identifies the error where `instanceof` cannot, as between two copies of this package. */
  override readonly name = 'CommandError';
  /** The command, or the stage of a pipeline that set the status. */
  readonly command: Command;
  /** Its status, as in {@link RunResult}. */
  readonly status: number;
  /** The status of each stage. A lone command is one stage. */
  readonly statuses: number[];
  /** Its output, if captured. */
  readonly stdout: string;
  /** Its errors, if captured, and in any case the reason why it could not start. */
  readonly stderr: string;
  /** Whether it was stopped for taking too long. */
  readonly timedOut: boolean;
  /** The signal that ended it, if one did. */
  declare readonly signal?: NodeJS.Signals;
  /** Where it ran, if not on this machine. */
  declare readonly host?: string;

  /** Words the failure of `command`. */
  constructor(
    command: Command,
    { status, statuses = [status], stdout, stderr, timedOut }: RunResult & Partial<PipelineResult>,
    { signal, host }: { signal?: NodeJS.Signals | undefined; host?: string | undefined } = {},
  ) {
    const outcome = `${timedOut ? 'timed out' : 'failed'}${host ? ` on ${host}` : ''} with status ${status}`;
    const words = endOf(stderr) || endOf(stdout);
    super(`${conceal(`${quoteCommand(command)} ${outcome}`)}${signal ? ` (${signal})` : ''}${words && `: ${words}`}`);
    this.command = command;
    this.status = status;
    this.statuses = statuses;
    this.stdout = stdout;
    this.stderr = stderr;
    this.timedOut = timedOut;
    if (signal) this.signal = signal;
    if (host) this.host = host;
    concealError(this);
  }
}

/**
 * The error for a `host` that could not be reached, or was lost before the command had ended. It is thrown even with
 * `check: false`, since there is no status to give.
 *
 * @example
 * ```ts no-run
 * const outcome = await run(['uptime'], { host: 'web1' }).catch((error) => error);
 * if (outcome instanceof ConnectionError && !outcome.started) console.log(`${outcome.host} is down`);
 * ```
 */
export class ConnectionError extends Error {
  /** Identifies the error where `instanceof` cannot, as between two copies of this package. */
  override readonly name = 'ConnectionError';
  /** The host, as it was given. */
  readonly host: string;
  /** Whether the command had started, and so may have done some of its work. */
  readonly started: boolean;

  /** Words the failure with the end of what `ssh` has `said`. */
  constructor(host: string, { started, said }: { started: boolean; said: string }) {
    const words = endOf(said);
    const what = started ? `Cannot finish a command on ${host}: the connection was lost` : `Cannot connect to ${host}`;
    super(conceal(what) + (words && `: ${words}`));
    this.host = host;
    this.started = started;
    concealError(this);
  }
}

/** The last words of a program, for a message. Output that is not text has none. */
export function endOf(output: string): string {
  const end = conceal(output).trim().slice(-MAX_SHOWN_LENGTH).split(/\r?\n/).slice(-MAX_SHOWN_LINES).join('\n');
  return end.includes('\0') ? '' : end;
}
