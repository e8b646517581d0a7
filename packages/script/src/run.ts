import { type Command, CommandError, type PipelineResult, quoteCommand, type RunResult } from './command.ts';
import { statusOfSignal } from './ending.ts';
import { envIsOn } from './environment.ts';
import { type JobOptions, runJob } from './job.ts';
import { checkCommand } from './launch.ts';
import { print, report } from './output.ts';
import type { RunOptions } from './run-options.ts';
import { isTeeing } from './tee.ts';
import { checkDurations } from './timer.ts';
import { variable } from './variables.ts';

/** Options of {@link cronRun}. Its `env` holds the assignments of the crontab. */
export type CronRunOptions = Omit<RunOptions, 'cwd' | 'input' | 'inheritEnv'>;

/**
 * Runs a program, never through a shell, and waits for it. If the script ends first, the program is sent the signal
 * that ended it, or else `killSignal`.
 *
 * With `timeoutMs` or `signal` it has a session of its own, so that its descendants can be stopped with it. It can
 * then use a terminal on its stdin and stdout, but cannot open `/dev/tty`.
 *
 * @throws CommandError if its status is not 0, unless `check` is false.
 * @throws RangeError if it writes more than 500 MiB to a stream that is captured.
 * @shell cmd_run, cmd_timeout
 * @example
 * ```ts
 * const { stdout } = await run(['sort'], { input: 'web2\nweb1\n' });
 * stdout; // => 'web1\nweb2\n'
 *
 * await run(['sleep', '60'], { timeoutMs: 50, check: false });
 * // => { status: 124, stdout: '', stderr: '', timedOut: true }
 * await run(['false']); // throws CommandError
 * ```
 */
export async function run(command: Command, options: RunOptions = {}): Promise<RunResult> {
  return alone(await execute([command], options));
}

/**
 * Runs programs at the same time, each one's stdout streaming into the next, and waits for all. The status is that of
 * the last one that failed, or 0. A writer whose reader has gone is stopped and counts as failed, as under `pipefail`.
 *
 * @throws CommandError if the status is not 0, unless `check` is false. Its `command` is the stage that set it.
 * @shell cmd_pipeline
 * @example
 * ```ts
 * const { stdout, statuses } = await pipeline([['sort'], ['uniq']], { input: 'b\na\nb\n' });
 * stdout; // => 'a\nb\n'
 * statuses; // => [0, 0]
 * ```
 */
export function pipeline(commands: readonly Command[], options: RunOptions = {}): Promise<PipelineResult> {
  return execute(commands, options);
}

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
  return alone(await execute([command], { ...options, ...asCron }, { stdin: 'ignore', ownSession: true }));
}

/**
 * Opens files in `EDITOR`, else `VISUAL`, else `vi`, on the script's own stdin and stdout, and waits. The variable is
 * shell text and may hold options, as in `code --wait`. The names of the files are never parsed.
 *
 * @throws CommandError if the editor's status is not 0.
 * @shell script_edit
 * @example
 * ```ts no-run
 * await edit('/etc/motd');
 * ```
 */
export async function edit(file: string | readonly string[]): Promise<void> {
  const editor = variable('EDITOR')?.trim() || variable('VISUAL')?.trim() || 'vi';
  // To vi, a word that starts with + is a command.
  const files = [file].flat().map((name) => (/^[-+]/.test(name) ? `./${name}` : name));
  const options = { trace: false, dryRun: false, forwardSignals: true };
  await execute([['/bin/sh', '-c', `${editor} "$@"`, 'sh', ...files]], options, { output: 'inherit' });
}

async function execute(
  commands: readonly Command[],
  options: RunOptions,
  more?: Partial<JobOptions>,
): Promise<PipelineResult> {
  const { output = 'capture', check = true, trace = envIsOn('TRACE'), dryRun = envIsOn('DRY_RUN') } = options;
  checkRequest(commands, options);
  const shown = () => commands.map(quoteCommand).join(' | ');
  if (trace) report(`+ ${shown()}\n`);
  if (dryRun) {
    print(`[DRY-RUN] ${shown()}\n`);
    return { status: 0, statuses: commands.map(() => 0), stdout: '', stderr: '', timedOut: false };
  }

  const result = await runJob(commands, {
    ...options,
    output: output === 'inherit' && isTeeing() ? 'relay' : output,
    ...more,
  });
  if (!check || result.status === 0) return result;
  throw new CommandError(commands.at(result.statuses.findLastIndex((status) => status !== 0)) ?? [], result);
}

function checkRequest(commands: readonly Command[], { timeoutMs, killAfterMs, killSignal, signal }: RunOptions): void {
  if (commands.length === 0) throw new RangeError('Cannot run a pipeline: it must have a stage, got []');
  for (const command of commands) checkCommand(command);
  checkDurations('run a command', { timeoutMs, killAfterMs });
  if (killSignal !== undefined && !Number.isInteger(statusOfSignal(killSignal))) {
    throw new RangeError(`Cannot run a command: killSignal must name a signal, got ${JSON.stringify(killSignal)}`);
  }
  signal?.throwIfAborted();
}

function alone({ status, stdout, stderr, timedOut }: PipelineResult): RunResult {
  return { status, stdout, stderr, timedOut };
}
