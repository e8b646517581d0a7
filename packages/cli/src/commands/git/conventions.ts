import { sectionWith } from '../../command/declaration.ts';

// git reads dozens of variables, which only a process of the caller's has.
export const section = sectionWith({ env: ['PATH'], standalone: true });
