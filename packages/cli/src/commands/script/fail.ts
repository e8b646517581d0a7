import { word, words } from '../../bash/quote.ts';
import { bashFunction, writtenInBash } from '../../command/declaration.ts';
import { MESSAGE, RUNS, section } from './conventions.ts';

export default section(['core/die'], {
  cmd_die: writtenInBash({
    summary: 'Write MESSAGE and the place of the call, and end the script with status 1',
    details:
      'From a subshell it ends both that and the main script, which it reaches by SIGURG. A command whose own words ' +
      'hold the $(...) still runs first. In an interactive shell it only returns 1.',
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
    aliases: ['try'],
    operands: 'COMMAND...',
    ...RUNS,
    opensNothing: true,
    run({ command }, shell, { name }) {
      shell.run(`_shellac_invoke ${name} ${words(command)} || cmd_die ${word(`cannot ${command.join(' ')}`)}`);
    },
  }),
});
