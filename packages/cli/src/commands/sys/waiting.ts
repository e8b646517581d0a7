import { sleep } from '@shellac/script';
import { action, sectionWith } from '../../command/declaration.ts';
import { milliseconds } from '../../command/operand.ts';
import { RUNS } from '../script/conventions.ts';
import { runWithTimeout, TIMEOUT_OPTIONS } from '../script/program.ts';

export default sectionWith({ standalone: true })(['sys/sleep', 'sys/timeout'], {
  sys_sleep: action({
    summary: 'Wait for a number of SECONDS',
    legacy: '`script_sleep`',
    operands: 'SECONDS',
    changes: false,
    run: ({ seconds }) => sleep(milliseconds(seconds)),
  }),
  sys_timeout: action({
    summary: 'Run COMMAND, and stop it and its descendants after DURATION',
    legacy: '`cmd_timeout`',
    details: 'It is cmd_timeout, but that a mistake in the call is status 1.',
    options: TIMEOUT_OPTIONS,
    operands: 'DURATION COMMAND...',
    parsing: { strict: true },
    statuses: { missing: 1, usage: 1, invalid: 1 },
    ...RUNS,
    run: runWithTimeout,
  }),
});
