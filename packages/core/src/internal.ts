// What shellac's other packages use of this one. It is no part of the API, and may change in any release.
export { assumesEarlierStep, holdsBackProgram, NO_PID } from './change.ts';
export { growthOf, readTwice } from './counters.ts';
export { allows, decode, unless } from './file.ts';
export {
  type Audience,
  joinParts,
  messageOf,
  observeWrites,
  print,
  report,
  speakTo,
  writeAtOnce,
  writeSafely,
} from './output.ts';
export { Capture } from './process/capture.ts';
export { type Child, dismiss, type Ending } from './process/child.ts';
export {
  afterPoll,
  announceFailure,
  asLastTask,
  statusOfSignal,
  survives,
  takeOverExit,
  watch,
} from './process/ending.ts';
export { hasTerminal, type StopOptions, Supervisor } from './process/supervisor.ts';
export { childrenOf, fileBehind, hasProc } from './process/table.ts';
export { after, checkDurations, elapsedMs, pause } from './process/timer.ts';
export { addScratch, scratchPaths } from './scratch.ts';
export { addSecret, conceal, concealError } from './secrets.ts';
export { shared } from './shared.ts';
export { trustOnly } from './trust.ts';
export { IDENTIFIER, isOn, parseSwitch, restored, variable } from './variables.ts';
