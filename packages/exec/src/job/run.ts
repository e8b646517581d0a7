import type { Command, PipelineResult, RunResult } from '../command/command.ts';
import type { RunOptions } from '../command/options.ts';
import { stageOf } from '../command/stage.ts';
import { execute } from './execution.ts';

/**
 * Runs a program, never through a shell, and waits for it. If the script ends first, the program and its descendants
 * are sent the signal that ended it, or else `killSignal`, and after `killAfterMs` are killed.
 *
 * With `timeoutMs` or `signal` it has a session of its own, so that even its orphans can be stopped with it. It can
 * then use a terminal on its stdin and stdout, but cannot open `/dev/tty`.
 *
 * @throws CommandError if its status is not 0, unless `check` is false.
 * @throws ConnectionError if its `host` cannot be reached, or is lost.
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
  return execute([stageOf(command)], options).result;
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
export async function pipeline(commands: readonly Command[], options: RunOptions = {}): Promise<PipelineResult> {
  const { result, statuses } = execute(commands.map(stageOf), options);
  return { ...(await result), statuses };
}
