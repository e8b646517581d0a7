// What shellac's other packages use of this one. It is no part of the API, and may change in any release.

export { stageOf } from './command/stage.ts';
export { execute } from './job/execution.ts';
export { failureToStart, prepare } from './local/launch.ts';
export { relayOutput } from './streams/outlet.ts';
