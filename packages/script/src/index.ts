export { type BackgroundOptions, background } from './background.ts';
export { noCtrlC, onExit } from './cleanup.ts';
export { type Command, CommandError, type PipelineResult, quoteCommand, type RunResult } from './command.ts';
export { type InvalidLine, validateConfig } from './config.ts';
export { type CronNextOptions, cronIsValid, cronNext } from './cron.ts';
export { type DieOptions, debug, die, warn } from './diagnostics.ts';
export { dir } from './entry.ts';
export { envDefault, envIsOn, envRequire } from './environment.ts';
export type { LaunchOptions } from './launch.ts';
export { type LogLevel, parseLogLevel } from './level.ts';
export { type Lock, type LockOptions, lock, withLock } from './lock.ts';
export { createLogger, type Logger, type LoggerOptions, log } from './log.ts';
export { type MainInput, type MainSpec, main } from './main.ts';
export { type OptionSpec, type OptionValues, UsageError } from './options.ts';
export { type ParallelOptions, parallel, parallelSettled } from './parallel.ts';
export {
  type PromptOptions,
  type PromptResponseOptions,
  promptConfirm,
  promptKey,
  promptPassword,
  promptResponse,
} from './prompt.ts';
export { type RetryOptions, type RetrySchedule, retry, retryDelay } from './retry.ts';
export { type CronRunOptions, cronRun, edit, pipeline, run } from './run.ts';
export type { RunOptions } from './run-options.ts';
export { type SleepOptions, sleep } from './sleep.ts';
export { type Frame, type StacktraceOptions, stacktrace } from './stack.ts';
export { type LogmsgOptions, logmsg } from './syslog.ts';
export { logTee } from './tee.ts';
export { type TempOptions, tempDir, tempFile } from './temporary.ts';
export { greet, type TimestampOptions, timestamp } from './timestamp.ts';
export { type WaitUntilOptions, waitUntil } from './wait.ts';
