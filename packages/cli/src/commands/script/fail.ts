import { bashFunction, writtenInBash } from '../../command/declaration.ts';
import { FUNCTIONS, MESSAGE, RUNS, section } from './conventions.ts';
import { leaveToShell } from './program.ts';

export default section(['core/die'], {
  cmd_die: writtenInBash({
    summary: 'Write MESSAGE and the place of the call, and end the script with status 1',
    details:
      'From a subshell it ends that, the subshells around it and the main script, which it reaches by SIGURG. A ' +
      'command of the main script whose own words hold the $(...) still runs first. Under the run of bats it spares ' +
      'the test, and in an interactive shell it only returns 1.',
    aliases: ['die'],
    ...MESSAGE,
    env: ['NO_COLOR'],
  }),
  cmd_warn: writtenInBash({
    summary: 'Write MESSAGE and the place of the call, and carry on',
    aliases: ['warn'],
    ...MESSAGE,
    env: ['NO_COLOR'],
  }),
  cmd_try: bashFunction({
    summary: 'Run COMMAND, and die if it fails',
    details: FUNCTIONS,
    aliases: ['try'],
    operands: 'COMMAND...',
    ...RUNS,
    opensNothing: true,
    run: ({ command }, shell) => leaveToShell(command, shell),
  }),
});
