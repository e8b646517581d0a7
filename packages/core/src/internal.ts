// What shellac's other packages use of this one. It is no part of the API, and may change in any release.
export { assumesEarlierStep, holdsBackProgram, NO_PID } from './change/change.ts';
export { addScratch, scratchPaths } from './change/scratch.ts';
export { formatEndpoint } from './network/endpoint.ts';
export { trustOnly } from './network/trust.ts';
export { joinParts, messageOf } from './output/message.ts';
export {
  type Audience,
  observeWrites,
  print,
  report,
  speakTo,
  writeAtOnce,
  writeSafely,
} from './output/output.ts';
export { addSecret, conceal, concealError } from './output/secrets.ts';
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
export { after, blockFor, checkDurations, elapsedMs, MAX_TIMER_MS, pause } from './process/timer.ts';
export { requiredProgram } from './requirements/which.ts';
export { shared } from './shared.ts';
export { decode } from './system/bytes.ts';
export { growthOf, readTwice } from './system/counters.ts';
export { allows, unless } from './system/file.ts';
export { IDENTIFIER, isOn, parseSwitch, restored, variable } from './system/variables.ts';
