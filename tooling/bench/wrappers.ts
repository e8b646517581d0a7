import type { Contest } from './contest.ts';
import { loopingShell } from './programs.ts';
import { scratchPath } from './samples.ts';

const REPEATS = 100;

/** Both sides run a program that does nothing, so that all the rest is the wrapper's. */
export const wrappers: Contest[] = [
  { name: 'cmd_timeout', peer: 'timeout', operand: () => '5' },
  { name: 'cmd_with_lock', peer: 'flock', operand: () => scratchPath('lock') },
].map(({ name, peer, operand }) => ({
  work: `\`${name}\` of \`/bin/true\` in a bash loop`,
  peer: `\`${peer}\``,
  target: 2,
  rounds: 9,
  repeats: REPEATS,
  prepare() {
    const loop = loopingShell(REPEATS);
    const through = (wrapper: string) => () => loop(`${wrapper} ${operand()} /bin/true`);
    return { ours: through(name), theirs: through(peer) };
  },
}));
