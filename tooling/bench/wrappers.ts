import type { Contest } from './contest.ts';
import { loopingShell } from './programs.ts';
import { scratchPath } from './samples.ts';

const REPEATS = 100;

/** A program as `bash/on-demand/job.bash` starts it: under a runner, under a watcher. */
const watched = (program: string, last = ':') => `( ( (exec ${program}); : ); ${last} )`;

/** Both sides run a program that does nothing, so that all the rest is the wrapper's. */
export const wrappers: Contest[] = [
  { name: 'cmd_timeout', peer: 'timeout', operand: () => '5', floor: () => watched('setsid /bin/true') },
  {
    name: 'cmd_with_lock',
    peer: 'flock',
    operand: () => scratchPath('lock'),
    floor: (file: string) => `{ flock -n 9; ${watched('/bin/true', 'exec flock -u 9')}; } 9>>${file}`,
  },
].map(({ name, peer, operand, floor }) => ({
  work: `\`${name}\` of \`/bin/true\` in a bash loop`,
  peer: `\`${peer}\``,
  target: 2,
  rounds: 9,
  repeats: REPEATS,
  prepare() {
    const loop = loopingShell(REPEATS);
    const through = (wrapper: string) => () => loop(`${wrapper} ${operand()} /bin/true`);
    return { ours: through(name), theirs: through(peer), floor: () => loop(floor(operand())) };
  },
}));
