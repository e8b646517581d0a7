import { type Command, quoteCommand } from '@shellac/exec';
import { type RetrySchedule, retryDelay, sleep } from '@shellac/script';
import type { Shell } from '../../bash/shell.ts';
import { action } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { FUNCTIONS, RUNS, section } from './conventions.ts';
import { holdsBack } from './dry-run.ts';
import { duration, seconds } from './operands.ts';
import { clockMs, leaveToShell, runProgram } from './program.ts';

/** What one of these commands is to do, and how it words that. */
interface Plan {
  command: Command;
  schedule: RetrySchedule;
  /** Why it has given up. */
  verdict: string;
  /** Whether a failure is shown as a dot, and not as a line. */
  dots?: boolean;
}

const RETRIES = {
  details: `It stops at the first success. If it gives up, the status is 1. ${FUNCTIONS}`,
  ...RUNS,
  env: [...RUNS.env, '_shellac_failures', '_shellac_began'],
  opensNothing: true,
};

const attemptsOf = (word: string): number => integer(word, 'ATTEMPTS', { min: 1 });

/** Reports a failure, and gives the wait before the next attempt, if there is to be one. */
function afterFailure(attempt: number, began: number, plan: Plan, context: Context): number | undefined {
  const { command, schedule, verdict, dots } = plan;
  const delayMs = retryDelay(attempt, clockMs() - began, schedule);
  if (dots) context.stderr.write(delayMs === undefined ? '.\n' : '.');
  if (delayMs === undefined) {
    context.warn(`${verdict}: ${command.join(' ')}`);
  } else if (!dots) {
    const count = [attempt, schedule.attempts].filter(Boolean).join('/');
    context.warn(`attempt ${count} failed; retrying in ${seconds(delayMs)}s`);
  }
  return delayMs;
}

/** In a dry run, what is being waited for may be the work of a step that was skipped. */
function skipsWait({ command, schedule }: Plan): boolean {
  const action = `wait until ${quoteCommand(command)} succeeds (may depend on an earlier step)`;
  return schedule.timeoutMs !== undefined && holdsBack(action);
}

async function follow(plan: Plan, context: Context): Promise<number> {
  if (context.shell) return guide(context.shell, plan, context);
  const began = clockMs();
  for (let attempt = 1; ; attempt++) {
    // A signal must end the retrying, and not only one attempt.
    if ((await runProgram(plan.command, context, { forwardSignals: false })) === 0) {
      if (plan.dots && attempt > 1) context.stderr.write('\n');
      return 0;
    }
    if (skipsWait(plan)) return 0;
    const delayMs = afterFailure(attempt, began, plan, context);
    if (delayMs === undefined) return 1;
    await sleep(delayMs);
  }
}

/** In bash the loop is `_shellac_retry` of bash/on-demand/attempt.bash, which calls the command before each attempt. */
function guide(shell: Shell, plan: Plan, context: Context): number {
  const [failures, began] = [Number(context.env._shellac_failures), Number(context.env._shellac_began)];
  if (failures === 0) {
    leaveToShell(plan.command, shell);
    shell.set('_shellac_began', String(clockMs()));
    return 0;
  }
  if (skipsWait(plan)) {
    shell.set('_shellac_length', '0');
    return 0;
  }
  const delayMs = afterFailure(failures, began, plan, context);
  if (delayMs === undefined) return 1;
  if (plan.dots) shell.set('_shellac_closing', '\n');
  if (delayMs > 0) shell.run(`_shellac_tool sleep ${seconds(delayMs)} &>/dev/null`);
  return 0;
}

function counted(command: Command, attemptsWord: string, waits: RetrySchedule): Plan {
  const attempts = attemptsOf(attemptsWord || '5');
  return { command, schedule: { attempts, ...waits }, verdict: `command failed after ${attempts} attempts` };
}

export default section(['utils/retry_backoff', 'core/die'], {
  cmd_retry: action({
    summary: 'Run COMMAND until it succeeds, writing a dot for each failure',
    options: {
      tries: ['-m ATTEMPTS', 'Try this many times, in place of 3'],
      wait: ['-s DURATION', 'Wait this long in between'],
    },
    operands: 'COMMAND...',
    ...RETRIES,
    run({ command, tries = '3', wait }, context) {
      const schedule = { attempts: attemptsOf(tries), delayMs: duration(wait) };
      const verdict = `command failed after ${schedule.attempts} attempt(s)`;
      return follow({ command, schedule, verdict, dots: true }, context);
    },
  }),
  cmd_retry_constant: action({
    summary: 'Run COMMAND up to ATTEMPTS times, DURATION apart',
    operands: 'ATTEMPTS DURATION COMMAND...',
    ...RETRIES,
    details: `${RETRIES.details} An empty ATTEMPTS or DURATION means 5.`,
    run: ({ attempts, duration: wait, command }, context) =>
      follow(counted(command, attempts, { delayMs: duration(wait || '5') }), context),
  }),
  cmd_retry_backoff: action({
    summary: 'Run COMMAND up to ATTEMPTS times, waiting 1, 2, 4 and so on seconds',
    operands: 'ATTEMPTS COMMAND...',
    ...RETRIES,
    details: `${RETRIES.details} No wait is longer than SHELLAC_RETRY_MAX_WAIT, by default 60. An empty ATTEMPTS means 5.`,
    env: [...RETRIES.env, 'SHELLAC_RETRY_MAX_WAIT'],
    run({ attempts, command }, context) {
      const maxDelayMs = duration(context.env.SHELLAC_RETRY_MAX_WAIT || '60', 'SHELLAC_RETRY_MAX_WAIT');
      return follow(counted(command, attempts, { delayMs: 1000, factor: 2, maxDelayMs }), context);
    },
  }),
  cmd_retry_until: action({
    summary: 'Run COMMAND every INTERVAL until it succeeds or TIMEOUT has passed',
    operands: 'TIMEOUT INTERVAL COMMAND...',
    ...RETRIES,
    details: `${RETRIES.details} It tries at least once, and never interrupts a try. An empty INTERVAL means 5.`,
    run({ timeout, interval, command }, context) {
      const schedule = { timeoutMs: duration(timeout, 'TIMEOUT'), delayMs: duration(interval || '5', 'INTERVAL') };
      return follow({ command, schedule, verdict: `timed out after ${seconds(schedule.timeoutMs)}s` }, context);
    },
  }),
});
