import { closeSync, existsSync, openSync } from 'node:fs';
import { toBytes } from '@shellac/path';
import { withLock } from '@shellac/script';
import { findFlock } from '@shellac/script/internal';
import { words } from '../../bash/quote.ts';
import { action, bashFunction } from '../../command/declaration.ts';
import { RUNS, section } from './conventions.ts';
import { duration } from './operands.ts';
import { runProgram } from './program.ts';

const WAIT = { wait: ['-w DURATION', 'Wait this long for a lock that is held elsewhere'] } as const;
const DETAILS = 'The lock is that of flock(1). FILE is created if it is missing. If it is locked, the status is 1.';

export default section([], {
  script_lock: bashFunction({
    summary: "Lock FILE for the rest of this shell's life",
    details: `${DETAILS} The programs that the script starts hold it too, but for those of cmd_background.`,
    options: WAIT,
    operands: 'FILE',
    env: ['PATH'],
    changes: true,
    run({ file, wait = '0' }, shell, { name }) {
      const waitMs = duration(wait);
      const flock = findFlock();
      // Bash could open it as well, but would blame a line of ours if that failed.
      closeSync(openSync(toBytes(file), existsSync(toBytes(file)) ? 'r' : 'a'));
      shell.run(`local _shellac_fd; _shellac_lock ${words([name, flock, file, String(Math.ceil(waitMs))])}`);
    },
  }),
  cmd_with_lock: action({
    summary: 'Run COMMAND while holding a lock on FILE',
    details: `${DETAILS} It lasts as long as COMMAND, even if this is killed, and is then freed, even if COMMAND leaves processes behind.`,
    options: WAIT,
    operands: 'FILE COMMAND...',
    ...RUNS,
    standalone: true,
    run: ({ file, command, wait }, context) =>
      withLock(file, () => runProgram(command, context), { waitMs: duration(wait) }),
  }),
});
