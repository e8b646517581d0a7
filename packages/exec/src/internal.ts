// What shellac's other packages use of this one. It is no part of the API, and may change in any release.
export { execute } from './execution.ts';
export { failureToStart, prepare } from './launch.ts';
export { relayOutput } from './outlet.ts';
export { stageOf } from './stage.ts';
