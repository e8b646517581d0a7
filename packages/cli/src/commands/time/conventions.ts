import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({ statuses: { invalid: 1 }, opensNothing: true });

/** For the commands that read or set a clock in the caller's zone. */
export const LOCAL = { env: ['TZ', 'TZDIR'] } as const;
