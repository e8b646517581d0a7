export { type BackgroundOptions, background } from './background.ts';
export { type Command, type PipelineResult, quoteCommand, type RunResult } from './command.ts';
export { CommandError, ConnectionError } from './errors.ts';
export { type Job, start } from './job.ts';
export type { LaunchOptions } from './launch.ts';
export type { Destination, FileDestination, FileSource, Input, RunOptions } from './options.ts';
export { redact } from './redact.ts';
export { pipeline, run } from './run.ts';
export { $, type Interpolation, type Runner } from './runner.ts';
