export { cmdList, isCommand, type NamePattern } from './command.ts';
export { RequirementError, type UnmetRequirement } from './report.ts';
export { requires, unmetRequirements } from './requires.ts';
export { type Root, resolveInRoot } from './root.ts';
export { type DetectedType, detectType } from './types.ts';
export { type SearchOptions, which, whichAll } from './which.ts';
