import { RequirementError, which } from '@shellac/core';
import { CommandError } from './command.ts';
import { failureToStart, prepare } from './launch.ts';
import { checkLevel, type LogLevel } from './level.ts';

/** Options of {@link logmsg}. */
export interface LogmsgOptions {
  /** The level, in the `user` facility. The default is that of `logger`, which is `notice`. */
  priority?: LogLevel | undefined;
  /** The name that the message is filed under. The default is the user's. */
  tag?: string | undefined;
}

const SYSLOG_NAMES: Partial<Record<LogLevel, string>> = { error: 'err', warn: 'warning' };

/**
 * Sends one message to the system log through the `logger` program, whatever `LOG_LEVEL` is.
 *
 * @throws RequirementError if there is no `logger`.
 * @throws CommandError if it fails.
 * @shell logmsg
 * @example
 * ```ts no-run
 * logmsg('/var is 95% full', { priority: 'warn', tag: 'disk-check' });
 * ```
 */
export function logmsg(message: string, { priority, tag }: LogmsgOptions = {}): void {
  if (priority !== undefined) checkLevel(priority);
  if (!which('logger')) throw new RequirementError([{ item: 'logger', kind: 'command' }]);
  const command = [
    'logger',
    ...(tag ? ['-t', tag] : []),
    ...(priority ? ['-p', `user.${SYSLOG_NAMES[priority] ?? priority}`] : []),
    '--',
    message,
  ];
  const launch = prepare(command);
  const { status, stderr, error } = process
    .getBuiltinModule('node:child_process')
    .spawnSync(launch.file, launch.args, { ...launch.options, stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' });
  if (error) throw new CommandError(command, failureToStart(command, launch, error));
  if (status !== 0) throw new CommandError(command, { status: status ?? 1, stdout: '', stderr, timedOut: false });
}
