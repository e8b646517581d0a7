/** The status for each kind of mistake. Any other failure is status 1. */
export interface Statuses {
  /** A required operand is absent. */
  missing: number;
  /** An option is unknown or lacks its value, or there are too many operands. */
  usage: number;
  /** A value is malformed or out of range: a `SyntaxError` or a `RangeError`. */
  invalid: number;
}

/** An error that knows its status, as a number or as the kind of mistake that the command gives a number to. */
export class Failure extends Error {
  override readonly name = 'Failure';
  readonly status: number | keyof Statuses;

  constructor(message: string, status: number | keyof Statuses = 1) {
    super(message);
    this.status = status;
  }
}

/** Gives a value that is out of range a status of its own, in a command whose other mistakes have another. */
export function withStatus<Result>(status: number, attempt: () => Result): Result {
  try {
    return attempt();
  } catch (error) {
    throw error instanceof RangeError ? new Failure(error.message, status) : error;
  }
}

/** The reader of our output has gone. */
export class ClosedPipe extends Error {
  override readonly name = 'ClosedPipe';
}

/** Each section is bundled with its own copy of these classes, so they are recognised by name. */
export function isFailure(error: unknown): error is Failure {
  return error instanceof Error && error.name === 'Failure';
}

export function isClosedPipe(error: unknown): boolean {
  return error instanceof Error && error.name === 'ClosedPipe';
}

/** The host is going to make the call again. */
export function isAbandoned(error: unknown): boolean {
  return error instanceof Error && error.name === 'Abandoned';
}

const DEFAULT_STATUSES: Statuses = { missing: 2, usage: 2, invalid: 2 };
const MAX_MESSAGE_LENGTH = 2000;

/** How V8 and Node refuse a string that is too long. Any join or escape of a large input can come to that. */
const TOO_LONG = /^(Invalid string length|Cannot create a string longer than)/;

export function statusOf(error: unknown, statuses: Partial<Statuses> = {}): number {
  const { status, name } = Object(error) as { status?: unknown; name?: unknown };
  if (typeof status === 'number' && name !== 'HttpError') return status;
  if (name === 'RequirementError') return 127;
  const kind = isFailure(error)
    ? (error.status as keyof Statuses)
    : error instanceof RangeError || error instanceof SyntaxError
      ? 'invalid'
      : undefined;
  return kind ? (statuses[kind] ?? DEFAULT_STATUSES[kind]) : 1;
}

/** The error as one line that is safe to show on a terminal, however long or odd the value that it quotes. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? (systemMessage(error) ?? error.message) : String(error);
  if (TOO_LONG.test(message)) return 'the result is too large: the limit is 512 MiB';
  const half = MAX_MESSAGE_LENGTH / 2;
  const short =
    message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, half)} [...] ${message.slice(-half)}` : message;
  return short
    .trim()
    .replace(/\r?\n/g, ' ')
    .replace(/[\0-\x1f\x7f-\x9f]/g, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Rewords Node's `ENOENT: no such file or directory, open 'a'` as `a: no such file or directory`. */
function systemMessage({ message, path, dest }: NodeJS.ErrnoException & { dest?: string }): string | undefined {
  const reason = /^E[A-Z0-9]+: ([^,]+), [a-z]+(?: '|$)/.exec(message)?.[1];
  const names = [path, dest].flatMap((name) => (name === undefined ? [] : [String(name) || "''"]));
  return reason && names.length > 0 ? `${names.join(' -> ')}: ${reason}` : reason;
}
