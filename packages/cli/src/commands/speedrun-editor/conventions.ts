import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({ statuses: { missing: 1 } });
