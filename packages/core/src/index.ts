export { type ChangeOptions, change, isDryRun } from './change/change.ts';
export { type ConnectionOptions, openConnection } from './network/connection.ts';
export { type Endpoint, type EndpointOptions, parseEndpoint } from './network/endpoint.ts';
export { type TrustStore, trustStore } from './network/trust.ts';
export {
  ProgramError,
  type ProgramOptions,
  type ProgramResult,
  runProgram,
  runProgramSync,
  type WaitOptions,
} from './process/program.ts';
export { cmdList, isCommand, type NamePattern } from './requirements/command.ts';
export { RequirementError, type UnmetRequirement } from './requirements/error.ts';
export { requires, unmetRequirements } from './requirements/requires.ts';
export { type SearchOptions, which, whichAll } from './requirements/which.ts';
export type { IntervalOptions } from './system/counters.ts';
export { type Root, resolveInRoot } from './system/root.ts';
export { readInRoot } from './system/text.ts';
export { type DetectedType, detectType } from './types.ts';
