export {
  type BackgroundOptions,
  background,
  type Command,
  CommandError,
  type LaunchOptions,
  type PipelineResult,
  pipeline,
  quoteCommand,
  type RunOptions,
  type RunResult,
  run,
} from '@shellac/exec';
export { greet, type TimestampOptions, timestamp } from '@shellac/time';
export { noCtrlC, onExit } from './cleanup/cleanup.ts';
export { type TempOptions, tempDir, tempFile } from './cleanup/temporary.ts';
export { type CronNextOptions, cronIsValid, cronNext } from './cron/cron.ts';
export { type CronRunOptions, cronRun } from './cron/run.ts';
export { type Lock, type LockOptions, lock, withLock } from './flow/lock.ts';
export { type ParallelOptions, parallel, parallelSettled } from './flow/parallel.ts';
export { type RetryOptions, type RetrySchedule, retry, retryDelay } from './flow/retry.ts';
export { type SleepOptions, sleep } from './flow/sleep.ts';
export { type WaitUntilOptions, waitUntil } from './flow/wait.ts';
export { type DieOptions, debug, die, warn } from './log/diagnostics.ts';
export { type LogLevel, parseLogLevel } from './log/level.ts';
export { createLogger, type Logger, type LoggerOptions, log } from './log/log.ts';
export { type Frame, type StacktraceOptions, stacktrace } from './log/stack.ts';
export { type LogmsgOptions, logmsg } from './log/syslog.ts';
export { logTee } from './log/tee.ts';
export { dir } from './main/entry.ts';
export { main } from './main/main.ts';
export { type OptionSpec, type OptionValues, UsageError } from './main/options.ts';
export type { CommandInput, CommandSpec, MainInput, MainSpec } from './main/spec.ts';
export type { PromptOptions } from './prompt/conversation.ts';
export { edit } from './prompt/editor.ts';
export { promptMultiSelect, promptSelect } from './prompt/menu.ts';
export {
  type PromptResponseOptions,
  promptConfirm,
  promptKey,
  promptPassword,
  promptResponse,
} from './prompt/prompt.ts';
export { type InvalidLine, validateConfig } from './settings/config.ts';
export { envDefault, envIsOn, envRequire } from './settings/environment.ts';
