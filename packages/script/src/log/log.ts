import { appendFileSync } from 'node:fs';
import { joinParts, messageOf, report, variable } from '@shellac/core/internal';
import { toBytes, toFsPath } from '@shellac/path';
import { scriptName } from '../main/entry.ts';
import { envIsOn } from '../settings/environment.ts';
import { checkLevel, LEVELS, type LogLevel, parseLogLevel } from './level.ts';
import { asEntry, onOneLine } from './printable.ts';
import { sendToSyslog } from './syslog.ts';
import { logTime } from './time.ts';

/** A method for each level. Its parts are joined by spaces, and those that are not strings shown as by `util.inspect`. */
export type Logger = Record<LogLevel, (...parts: unknown[]) => void>;

/** Options of {@link createLogger}. */
export interface LoggerOptions {
  /** The mildest level that is not dropped. The default is `LOG_LEVEL`, or else `info`. */
  level?: LogLevel | undefined;
  /** A file to which each line is also appended, or `''` for none. The default is `LOG_FILE`. */
  file?: string | undefined;
  /** Whether each message also goes to the system log. The default is whether `LOG_SYSLOG` is switched on. */
  syslog?: boolean | undefined;
  /** The tag for the system log. The default is the script's name. */
  tag?: string | undefined;
  /** What takes the place of stderr. */
  stream?: { write(text: string): unknown } | undefined;
}

/**
 * Makes a logger like {@link log}, whose options override the variables.
 *
 * @example
 * ```ts
 * const lines: string[] = [];
 * const audit = createLogger({ level: 'notice', stream: { write: (line) => lines.push(line) } });
 * audit.info('checking');
 * audit.notice('removed', 3, 'accounts');
 * lines.map((line) => line.slice(20)); // => ['[NOTICE] removed 3 accounts\n']
 * ```
 */
export function createLogger(options: LoggerOptions = {}): Logger {
  if (options.level !== undefined) checkLevel(options.level);
  const methods = LEVELS.map((level) => [level, (...parts: unknown[]) => write(level, parts, options)]);
  return Object.fromEntries(methods) as Logger;
}

/**
 * Writes `YYYY-MM-DD HH:MM:SS [LEVEL] MESSAGE` on stderr, and appends it to `LOG_FILE` if that is set. With
 * `LOG_SYSLOG` switched on, the message also goes to the system log. A message milder than `LOG_LEVEL` is dropped. The
 * variables are read at each call, every write is synchronous, and a destination that fails only earns a warning.
 *
 * No message can forge an entry or steer a terminal: its further lines start with `  | `, and a control character other
 * than a tab is spelt out, as `\x1b`. A secret that `redact` has been given, and a URL's password, are `***`.
 *
 * @shell log_info, log_debug, log_notice, log_warn, log_error, log_crit, log_alert, log_emerg
 * @example
 * ```ts
 * log.info('Backing up', ['/etc', '/srv']);
 * ```
 */
export const log: Logger = /* @__PURE__ */ createLogger();

/** Puts an error that has already been shown into `LOG_FILE` and the system log, where those are in use. */
export function recordError(message: string): void {
  write('error', [message], { level: 'error' }, true);
}

function write(level: LogLevel, parts: readonly unknown[], options: LoggerOptions, isShown = false): void {
  const mildest = options.level ?? parseLogLevel(process.env.LOG_LEVEL ?? '') ?? 'info';
  if (LEVELS.indexOf(level) > LEVELS.indexOf(mildest)) return;
  const { file = variable('LOG_FILE'), syslog = envIsOn('LOG_SYSLOG'), stream = { write: report } } = options;
  const [label, message] = [level.toUpperCase(), joinParts(parts)];
  const line = `${logTime()} [${label}] ${asEntry(message)}\n`;

  const send = (destination: string, deliver: () => unknown): void => {
    try {
      deliver();
    } catch (error) {
      const warning = `${onOneLine(`Cannot log to ${destination}: ${messageOf(error).replaceAll('\n', ' ')}`)}\n`;
      if (destination === 'the stream') report(warning);
      else send('the stream', () => stream.write(warning));
    }
  };
  if (!isShown) send('the stream', () => stream.write(line));
  if (file) send(JSON.stringify(file), () => appendFileSync(toFsPath(file), toBytes(line)));
  if (!syslog) return;
  send('syslog', () => {
    const filing = { priority: level, tag: options.tag ?? scriptName() };
    if (sendToSyslog(`${label}: ${message}`, filing) === 'lost') throw new Error('no system log is listening');
  });
}
