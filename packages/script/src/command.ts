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

const MAX_SHOWN_LENGTH = 1000;

/**
 * The error for a command that ended with a status other than 0. Its message gives the command, the status and the end
 * of its stderr.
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

  /** Words the failure of `command`. */
  constructor(
    command: Command,
    { status, statuses = [status], stdout, stderr, timedOut }: RunResult & Partial<PipelineResult>,
  ) {
    const end = stderr.trim().slice(-MAX_SHOWN_LENGTH).split('\n').slice(-5).join('\n');
    super(`${quoteCommand(command)} ${timedOut ? 'timed out' : 'failed'} with status ${status}${end && `: ${end}`}`);
    this.command = command;
    this.status = status;
    this.statuses = statuses;
    this.stdout = stdout;
    this.stderr = stderr;
    this.timedOut = timedOut;
  }
}

/**
 * Shows a command as traces and dry runs do, fit to paste into a shell. A word of ASCII letters, digits and
 * `_@%+=:,./-` is bare, and any other is in single quotes.
 *
 * @example
 * ```ts
 * quoteCommand(['rm', '-f', '/srv/old backups']); // => "rm -f '/srv/old backups'"
 * ```
 */
export function quoteCommand(command: Command): string {
  return command.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : quoted(word))).join(' ');
}

export function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
