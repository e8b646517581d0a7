import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({ env: ['PATH'], standalone: true, touches: 'system', parsing: { dashes: true } });

export const USER = { user: ['--user', "Ask the user's own service manager"] } as const;
