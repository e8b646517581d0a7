import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({ parsing: { strict: true } });

/** For a command that makes a safe write, which may have to put its temporary file elsewhere. */
export const WRITES = { changes: true, env: ['TMPDIR'] } as const;
