import { variable } from '@shellac/core/internal';
import type { Command, RunOptions, RunResult } from '@shellac/exec';
import { execute, stageOf } from '@shellac/exec/internal';

/** Options of {@link cronRun}. Its `env` holds the assignments of the crontab. */
export type CronRunOptions = Omit<RunOptions, 'cwd' | 'input' | 'inheritEnv' | 'host' | 'sshOptions'>;

/**
 * Runs a program as cron would, to show what would break there: in the home directory, with an empty stdin and no
 * terminal, and with only `HOME`, `LOGNAME`, `SHELL=/bin/sh`, `PATH=/usr/bin:/bin` and `env` in its environment.
 *
 * @throws CommandError if its status is not 0, unless `check` is false.
 * @shell cron_run
 * @example
 * ```ts
 * const { stdout } = await cronRun(['sh', '-c', 'echo "$PATH"']);
 * stdout; // => '/usr/bin:/bin\n'
 * ```
 */
export async function cronRun(command: Command, options: CronRunOptions = {}): Promise<RunResult> {
  const { username, homedir } = process.getBuiltinModule('node:os').userInfo();
  const HOME = variable('HOME') || homedir;
  const env = { HOME, LOGNAME: username, SHELL: '/bin/sh', PATH: '/usr/bin:/bin', ...options.env };
  const asCron = { cwd: env.HOME ?? HOME, env, inheritEnv: false };
  return execute([stageOf(command)], { ...options, ...asCron }, { stdin: 'ignore', ownSession: true }).result;
}
