import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({ parsing: { strict: true, dashes: true } });

/** What the commands that run a COMMAND have in common. */
export const RUNS = { env: ['PATH'], touches: 'processes', stdin: 'Whatever COMMAND reads.' } as const;

/** What the commands that take a MESSAGE have in common. No word of it is an option or a file. */
export const MESSAGE = {
  operands: '[MESSAGE...]',
  usage: ['MESSAGE...'],
  parsing: { dashes: false },
  opensNothing: true,
} as const;
