import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({ parsing: { strict: true, dashes: true } });

/** What the commands that run a COMMAND have in common. */
export const RUNS = { env: ['PATH'], wraps: true, touches: 'processes', stdin: 'Whatever COMMAND reads.' } as const;

/** What the commands that take a MESSAGE have in common. No word of it is an option or a file. */
export const MESSAGE = {
  operands: '[MESSAGE...]',
  usage: ['MESSAGE...'],
  parsing: { dashes: false },
  opensNothing: true,
} as const;

/** For the commands that go on after a COMMAND has failed. */
export const FUNCTIONS = 'In bash, COMMAND may be a function, which under errexit has failed when a command in it has.';

/** What the commands that leave a program running have in common. */
export const STARTS = { env: RUNS.env, touches: RUNS.touches, wraps: true, standalone: true, changes: true } as const;

/** The statuses of the commands that keep the bash original's 1 for any mistake. */
export const ALWAYS_1 = { missing: 1, usage: 1, invalid: 1 } as const;

/** For such a command if every word is an operand, `--` too, and one too many is no mistake. */
export const PLAIN = {
  parsing: { strict: false, dashes: false, ignoreSurplus: true },
  statuses: ALWAYS_1,
  opensNothing: true,
} as const;
