export { fakeProgram } from './fake.ts';
export { hasFault, isNode } from './faults.ts';
export {
  bash,
  canIsolate,
  installed,
  isAlive,
  isRoot,
  moduleProject,
  type Outcome,
  quote,
  run,
  script,
  shellac,
  start,
  startScript,
} from './process.ts';
export { psutil } from './psutil.ts';
export { runtime, runtimeCommand } from './runtime.ts';
export { enterScratch, scratch, type Tree } from './scratch.ts';
export { closedPort, listen, serveHttp, serveUdp, slowFirstAddress, tlsIdentity } from './server.ts';
export { SSHD, serveSsh, sshd } from './ssh.ts';
export { inDryRun, stateOf } from './state.ts';
export { terminal } from './terminal.ts';
