export { type Command, type PipelineResult, quoteCommand, type RunResult } from './command/command.ts';
export { CommandError, ConnectionError } from './command/errors.ts';
export type { Destination, FileDestination, FileSource, Input, RunOptions } from './command/options.ts';
export { redact } from './command/redact.ts';
export { type Job, start } from './job/job.ts';
export { pipeline, run } from './job/run.ts';
export { type BackgroundOptions, background } from './local/background.ts';
export type { LaunchOptions } from './local/launch.ts';
export { $, type Interpolation, type Runner } from './template/runner.ts';
