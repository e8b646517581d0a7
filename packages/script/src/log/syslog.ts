import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { report, requiredProgram } from '@shellac/core/internal';
import { CommandError } from '@shellac/exec';
import { failureToStart, prepare } from '@shellac/exec/internal';
import { checkLevel, type LogLevel } from './level.ts';
import { asRecord, onOneLine } from './printable.ts';
import { logTime } from './time.ts';

/** Options of {@link logmsg}. */
export interface LogmsgOptions {
  /** The level, in the `user` facility. The default is that of `logger`, which is `notice`. */
  priority?: LogLevel | undefined;
  /** The name that the message is filed under. The default is the user's. */
  tag?: string | undefined;
  /** Where to write it too, as the system log would have it: `Mon DD HH:MM:SS HOST TAG: MESSAGE`. */
  stream?: { write(text: string): unknown } | undefined;
}

/** What became of a message. It is `doubtful` where only a script that passes it elsewhere can have delivered it. */
type Delivery = 'sent' | 'doubtful' | 'lost';

const SYSLOG_NAMES: Partial<Record<LogLevel, string>> = { error: 'err', warn: 'warning' };

/** With its header, a record then fits in the 8 KiB at which rsyslog cuts one. */
const MAX_RECORD_BYTES = 7680;

/** What the `logger` of util-linux sends whole by default. */
const USUAL_BYTES = 1024;

/** Without these, the `logger` of util-linux cuts a longer message, and may drop any in silence. */
const STRICT = ['--size', String(MAX_RECORD_BYTES + 512), '--socket-errors=on'];
const REFUSED_OPTION = /(unrecognized|unknown|invalid|illegal) option|^usage/im;
const NOT_SENT = /: (socket |send message failed)/;

/**
 * Sends one message to the system log through the `logger` program, whatever `LOG_LEVEL` is. Newlines and other control
 * characters are spelt out, and a message of over 7680 bytes goes as several records. Where no system log is listening,
 * as in most containers, it is written on stderr instead.
 *
 * @throws RequirementError if there is no `logger`.
 * @throws CommandError if it fails.
 * @shell logmsg
 * @example
 * ```ts no-run
 * logmsg('/var is 95% full', { priority: 'warn', tag: 'disk-check' });
 * ```
 */
export function logmsg(message: string, options: LogmsgOptions = {}): void {
  const isSent = sendToSyslog(message, options) === 'sent';
  if (isSent && !options.stream) return;
  const [host] = process.getBuiltinModule('node:os').hostname().split('.');
  const sender = options.tag ? `${host} ${onOneLine(options.tag)}` : host;
  const line = `${logTime('%b %d %T')} ${sender}: ${asRecord(message)}\n`;
  options.stream?.write(line);
  if (!isSent) report(line);
}

export function sendToSyslog(message: string, { priority, tag }: LogmsgOptions): Delivery {
  if (priority !== undefined) checkLevel(priority);
  const logger = requiredProgram('logger');
  const filing = [
    ...(tag ? ['-t', onOneLine(tag)] : []),
    ...(priority ? ['-p', `user.${SYSLOG_NAMES[priority] ?? priority}`] : []),
  ];
  const record = asRecord(message);
  // A script in its place, such as a test's, may know no more than the options that every `logger` has.
  if (Buffer.byteLength(record) <= USUAL_BYTES && isScript(logger)) {
    if (!send([...filing, '--', record], [])) return 'lost';
    return mayBeListening() ? 'sent' : 'doubtful';
  }
  return piecesOf(record).every((piece) => send([...filing, '--', piece], STRICT)) ? 'sent' : 'lost';
}

function send(args: readonly string[], extras: readonly string[]): boolean {
  const command = ['logger', ...extras, ...args];
  const launch = prepare(command, { env: { LC_ALL: 'C' } });
  const { status, stderr, error } = process
    .getBuiltinModule('node:child_process')
    .spawnSync(launch.file, launch.args, { ...launch.options, stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' });
  if (error) throw new CommandError(command, failureToStart(command, launch, error));
  if (NOT_SENT.test(stderr)) return false;
  if (status === 0) return true;
  // Any other `logger`, such as BusyBox's, has no way to tell that nobody listens.
  if (extras === STRICT && REFUSED_OPTION.test(stderr)) return send(args, []) && mayBeListening();
  throw new CommandError(command, { status: status ?? 1, stdout: '', stderr, timedOut: false });
}

function isScript(file: string): boolean {
  const start = Buffer.alloc(2);
  try {
    const descriptor = openSync(file, 'r');
    readSync(descriptor, start);
    closeSync(descriptor);
  } catch {
    // Only a compiled program can run without being readable.
    return false;
  }
  return String(start) === '#!';
}

function mayBeListening(): boolean {
  return process.platform !== 'linux' || statSync('/dev/log', { throwIfNoEntry: false })?.isSocket() === true;
}

/** No character is split. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  const room = new Uint8Array(MAX_RECORD_BYTES);
  for (let at = 0; at < text.length || pieces.length === 0; ) {
    const { read } = new TextEncoder().encodeInto(text.slice(at, at + MAX_RECORD_BYTES + 1), room);
    pieces.push(text.slice(at, at + read));
    at += read;
  }
  return pieces;
}
