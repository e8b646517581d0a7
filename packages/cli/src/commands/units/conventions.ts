import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({ statuses: { missing: 1, usage: 1, invalid: 1 }, opensNothing: true });
