import { closeSync, openSync, statSync } from 'node:fs';
import { toBytes } from '@shellac/path';
import { createLogger, envIsOn, type LogLevel, logmsg, parseLogLevel, tempDir } from '@shellac/script';
import { words } from '../../bash/quote.ts';
import { action, bashFunction, type Command } from '../../command/declaration.ts';
import { MESSAGE, section } from './conventions.ts';

function logAt(level: LogLevel, aliases: string[] = []): Command {
  return action({
    summary: `Log MESSAGE at the level ${level}`,
    details:
      'The line goes to stderr, to the file LOG_FILE if that is set, and to the system log if LOG_SYSLOG is switched ' +
      'on. It is dropped if it is milder than LOG_LEVEL, by default info. The status is always 0.',
    aliases,
    ...MESSAGE,
    env: ['LOG_LEVEL', 'LOG_FILE', 'LOG_SYSLOG', 'PATH', 'TZ', 'TZDIR'],
    run({ message }, context) {
      const file = context.env.LOG_FILE;
      const syslog = envIsOn('LOG_SYSLOG');
      const tag = syslog ? (context.shell?.expand('"${0##*/}"')[0] ?? 'shellac') : undefined;
      if (syslog || (file && mayBlock(file))) context.standAlone();
      // The helper's own environment cannot hold a name that is not UTF-8.
      createLogger({ file: file?.isWellFormed() ? undefined : file, tag, stream: context.stderr })[level](
        message.join(' '),
      );
    },
  });
}

function mayBlock(file: string): boolean {
  try {
    return file !== '/dev/null' && statSync(toBytes(file), { throwIfNoEntry: false })?.isFile() === false;
  } catch {
    // The logger will say what is wrong with it.
    return false;
  }
}

function priorityOf(word: string): LogLevel {
  const level = parseLogLevel(word);
  if (level) return level;
  throw new RangeError(
    `PRIORITY must be one of emerg, alert, crit, error, warn, notice, info, debug, got ${JSON.stringify(word)}`,
  );
}

export default section(['utils/logging'], {
  log_info: logAt('info'),
  log_debug: logAt('debug'),
  log_notice: logAt('notice'),
  log_warn: logAt('warn', ['log_warning']),
  log_error: logAt('error', ['log_err']),
  log_crit: logAt('crit'),
  log_alert: logAt('alert'),
  log_emerg: logAt('emerg'),
  logmsg: action({
    summary: 'Send MESSAGE to the system log, whatever LOG_LEVEL is',
    details: 'Where no system log is listening, it goes to stderr instead, and the status is still 0.',
    options: {
      priority: ['-p PRIORITY', 'Its level, such as warn'],
      tag: ['-t TAG', 'The name to file it under'],
      show: ['-s', 'Print it on stdout too, as the system log would have it'],
    },
    operands: 'MESSAGE...',
    statuses: { usage: 1 },
    env: ['PATH', 'TZ', 'TZDIR'],
    standalone: true,
    touches: 'system',
    run({ message, priority, tag, show }, context) {
      const level = priority === undefined ? undefined : priorityOf(priority);
      logmsg(message.join(' '), { priority: level, tag, stream: show ? context.stdout : undefined });
    },
  }),
  log_tee: bashFunction({
    summary: 'From here on, also append stdout and stderr to FILE',
    details:
      'It covers the script, its cleanups and the commands that it runs, which then write to pipes. FILE is complete ' +
      'when the script has exited.',
    operands: 'FILE',
    env: ['TMPDIR'],
    changes: true,
    run({ file }, shell, { env }) {
      closeSync(openSync(toBytes(file), 'a'));
      shell.run(`_shellac_tee ${words([file, tempDir({ dir: env.TMPDIR, keep: true })])}`);
    },
  }),
});
