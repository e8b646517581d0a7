export { type ChangeOptions, change, isDryRun } from './change.ts';
export { cmdList, isCommand, type NamePattern } from './command.ts';
export { type ConnectionOptions, openConnection } from './connection.ts';
export type { IntervalOptions } from './counters.ts';
export { type Endpoint, type EndpointOptions, parseEndpoint } from './endpoint.ts';
export {
  ProgramError,
  type ProgramOptions,
  type ProgramResult,
  runProgram,
  runProgramSync,
  type WaitOptions,
} from './process/program.ts';
export { RequirementError, type UnmetRequirement } from './report.ts';
export { requires, unmetRequirements } from './requires.ts';
export { type Root, resolveInRoot } from './root.ts';
export { readInRoot } from './text.ts';
export { type TrustStore, trustStore } from './trust.ts';
export { type DetectedType, detectType } from './types.ts';
export { type SearchOptions, which, whichAll } from './which.ts';
