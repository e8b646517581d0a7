import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({ opensNothing: true });
