import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({});

/** What the commands that only search for other commands have in common. */
export const SEARCH = { env: ['PATH'], opensNothing: true };
