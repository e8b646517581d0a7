import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({ env: ['SHELLAC_ROOT'], opensNothing: true });
