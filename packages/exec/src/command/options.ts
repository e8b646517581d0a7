import { checkDurations, statusOfSignal } from '@shellac/core/internal';
import { checkVariables, type LaunchOptions } from '../local/launch.ts';
import { isPassable, shown } from './command.ts';

/** A file that a command reads. */
export interface FileSource {
  /** Its path. A relative one starts at `cwd`. */
  file: string;
  /** With `host`, the file is there. This says that it is on this machine, where `cwd` then means nothing. */
  local?: boolean | undefined;
}

/** A file that a command writes. */
export interface FileDestination extends FileSource {
  /** Adds to what the file has. */
  append?: boolean | undefined;
  /** Replaces the file only once the whole job has succeeded, so that a failed dump leaves the last good one. */
  atomic?: boolean | undefined;
}

/** What a command reads: text, bytes, a file, or pieces that are written as they come, with nothing between them. */
export type Input = string | Uint8Array | FileSource | AsyncIterable<string | Uint8Array>;

/** Where output goes: into the result, where the script's own does, to both, nowhere, or to a file. */
export type Destination = 'capture' | 'inherit' | 'tee' | 'ignore' | FileDestination;

/** Options of {@link run}, {@link pipeline}, {@link start} and {@link $}. */
export interface RunOptions extends LaunchOptions {
  /** Its stdin. Without this it is empty, except that a local command that inherits stdout inherits stdin too. */
  input?: Input | undefined;
  /** The default of both `stdout` and `stderr`, which is otherwise `capture`. */
  output?: 'capture' | 'inherit' | undefined;
  /** Where its stdout goes. */
  stdout?: Destination | undefined;
  /** Where its stderr goes. With `stdout` the two are one stream, in the order in which they were written. */
  stderr?: Destination | 'stdout' | undefined;
  /**
   * Sees each line as it comes, without its end, wherever the stream goes but to a file on a host. If it throws, the job
   * stops and fails.
   */
  onLine?: ((line: string, stream: 'stdout' | 'stderr') => void) | undefined;
  /** With `false`, a status other than 0 is a result like any other. */
  check?: boolean | undefined;
  /** Writes `+ COMMAND` on stderr first. The default is whether `TRACE` is switched on. */
  trace?: boolean | undefined;
  /**
   * Prints `[DRY-RUN] COMMAND` and runs nothing. The default is whether `SHELLAC_DRY_RUN` or `DRY_RUN` is switched on.
   * The line goes to stderr under the first, and otherwise to stdout.
   */
  dryRun?: boolean | undefined;
  /** Declares that it changes nothing, so that it runs in a dry run too. */
  readOnly?: boolean | undefined;
  /** Runs it there through `ssh`, with its `cwd`, `env` and files. It is a destination as `ssh` takes one. */
  host?: string | undefined;
  /** For `ssh`: its own flags, as `['-p', '2222']`, or settings of `ssh_config`, as `{ Port: 2222 }`. */
  sshOptions?: readonly string[] | Readonly<Record<string, string | number>> | undefined;
  /** How long it may take before it is stopped, with all its descendants. 0 means no limit. */
  timeoutMs?: number | undefined;
  /** The signal that stops it. The default is `SIGTERM`. */
  killSignal?: NodeJS.Signals | undefined;
  /** How long after that signal it is sent `SIGKILL`. The default is 5000. */
  killAfterMs?: number | undefined;
  /** Stops it as a timeout does, and rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /**
   * For a script that is a wrapper: HUP, INT, QUIT and TERM go to the command and do not end the script, which waits
   * to see what the command makes of them. Only a command that dies of INT takes the script with it.
   */
  forwardSignals?: boolean | undefined;
}

const PLACES = ['capture', 'inherit', 'tee', 'ignore'];
const DESTINATION = "'capture', 'inherit', 'tee', 'ignore' or { file }";

/** Refuses options that mean nothing, before anything runs. */
export function checkOptions(options: RunOptions): void {
  const { timeoutMs, killAfterMs, killSignal, env = {} } = options;
  checkDurations('run a command', { timeoutMs, killAfterMs });
  checkVariables(env);
  if (killSignal !== undefined && !Number.isInteger(statusOfSignal(killSignal))) {
    throw new RangeError(`Cannot run a command: killSignal must name a signal, got ${shown(killSignal)}`);
  }

  const check = (name: keyof RunOptions, rule: string, isRight: (value: unknown) => boolean): void => {
    if (options[name] === undefined || isRight(options[name])) return;
    throw new TypeError(`Cannot run a command: ${name} must be ${rule}, got ${shown(options[name])}`);
  };
  const fileRule = 'with either append or atomic';
  check('input', 'a string, bytes, { file } or an async iterable', (value) => isData(value) || namesFile(value, []));
  check('output', "'capture' or 'inherit'", (value) => value === 'capture' || value === 'inherit');
  check('stdout', `${DESTINATION}, ${fileRule}`, isDestination);
  check('stderr', `'stdout', ${DESTINATION}, ${fileRule}`, (value) => value === 'stdout' || isDestination(value));
  check('onLine', 'a function', (value) => typeof value === 'function');
  check('readOnly', 'true or false', (value) => typeof value === 'boolean');
  check(
    'host',
    'a name such as web1 or deploy@web1',
    (value) => typeof value === 'string' && /^[^\s-]\S*$/.test(value),
  );
  check('sshOptions', "flags such as ['-p', '2222'], or settings such as { Port: 2222 }", areSshOptions);
}

/** Whether an option that has been checked names a file. */
export function isFile(option: Input | Destination | 'stdout' | undefined): option is FileSource | FileDestination {
  return typeof option === 'object' && !isData(option);
}

export function writeAlike(first: FileDestination, second: FileDestination): boolean {
  return !first.append === !second.append && !first.atomic === !second.atomic;
}

/** Where a stream goes. What still comes on a merged stderr is the complaint of a host. */
export function destinationOf(name: 'stdout' | 'stderr', options: RunOptions): Destination {
  const { output = 'capture', [name]: destination = output } = options;
  return destination === 'stdout' ? 'capture' : destination;
}

function isData(value: unknown): boolean {
  return typeof value === 'string' || ArrayBuffer.isView(value) || Symbol.asyncIterator in Object(value);
}

function isDestination(value: unknown): boolean {
  const { append, atomic } = Object(value);
  return PLACES.includes(value as string) || (namesFile(value, ['append', 'atomic']) && !(append && atomic));
}

function namesFile(value: unknown, flags: readonly string[]): boolean {
  const { file, ...rest } = Object(value);
  const isFlag = ([name, flag]: [string, unknown]) =>
    [...flags, 'local'].includes(name) && (flag === undefined || typeof flag === 'boolean');
  return typeof file === 'string' && file !== '' && isPassable(file) && Object.entries(rest).every(isFlag);
}

function areSshOptions(value: unknown): boolean {
  // To ssh, a first word that is no flag would be the host.
  if (Array.isArray(value)) return value.every((word) => typeof word === 'string') && /^-/.test(value[0] ?? '-');
  const isSetting = (each: unknown) => typeof each === 'string' || typeof each === 'number';
  return typeof value === 'object' && value !== null && Object.values(value).every(isSetting);
}
