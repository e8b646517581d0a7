import type * as Exec from '@shellac/exec';
import { execa } from 'execa';
import { $ as zx } from 'zx';
import type { Contest } from './contest.ts';
import { built } from './programs.ts';

/** Enough for the pipes that are borrowed in batches to be paid for within each round. */
const repeats = 64;

const repeated = (call: () => Promise<{ stdout: string }>) => async () => {
  let stdout = '';
  for (let count = 0; count < repeats; count++) stdout += (await call()).stdout;
  return stdout;
};

export const jobs: Contest[] = [
  {
    work: "`run(['true'])`",
    peer: 'execa',
    target: 1,
    rounds: 15,
    repeats,
    async prepare() {
      const { run } = await built<typeof Exec>('exec');
      return { ours: repeated(() => run(['true'])), theirs: repeated(() => execa('true')) };
    },
  },
  {
    // Not `true`, which the bash that zx starts would answer by itself.
    work: '`` $`uname -s` ``',
    peer: 'zx',
    target: 1,
    rounds: 15,
    repeats,
    async prepare() {
      const { $ } = await built<typeof Exec>('exec');
      return { ours: repeated(() => $`uname -s`), theirs: repeated(() => zx`uname -s`) };
    },
  },
];
