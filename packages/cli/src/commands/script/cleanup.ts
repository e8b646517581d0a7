import { type TempOptions, tempDir, tempFile } from '@shellac/script';
import { word } from '../../bash/quote.ts';
import { bashFunction, type Command, writtenInBash } from '../../command/declaration.ts';
import { section } from './conventions.ts';
import { checkAssignable } from './variable.ts';

function temporary(what: string, create: (options: TempOptions) => string): Command {
  return bashFunction({
    summary: `Set VAR to a new private ${what} that is removed on exit`,
    details:
      'It is made under TMPDIR, by default /tmp, with an unpredictable name that ends in SUFFIX. On Linux it goes even ' +
      'if the script replaces its EXIT trap or is killed.',
    operands: 'VAR [SUFFIX]',
    env: ['TMPDIR'],
    changes: true,
    run({ var: name, suffix }, shell, { env }) {
      checkAssignable(name, shell);
      const path = create({ suffix, dir: env.TMPDIR, keep: true });
      shell.run(`_shellac_remove_on_exit ${word(path)}`);
      // They are passed on as lines.
      if (!path.includes('\n')) shell.run(`_shellac_add_scratch ${word(path)}`);
      shell.set(name, path);
    },
  });
}

export default section(['core/trap'], {
  script_on_exit: writtenInBash({
    summary: 'Have COMMAND run when this shell ends',
    details:
      'Cleanups run once each, the last registered first, and then any EXIT trap. HUP, INT, QUIT and TERM, unless ' +
      'the script traps or ignores them, end it with 128+N. HUP and TERM do so at once, unless an EXIT trap reads ' +
      '$? or sets the status. A cleanup that fails changes nothing, but an error that is fatal to bash, such as an ' +
      'unset variable under nounset, skips the rest. From here on, add to the EXIT trap with trap_add: trap would ' +
      'replace the cleanups.',
    operands: 'COMMAND...',
  }),
  trap_add: writtenInBash({
    summary: 'Add CODE to the end of the trap of each SIGNAL',
    details:
      'Each piece sees the $? that the trap began with. An unknown SIGNAL, DEBUG or RETURN is status 1. ' +
      'While errtrace is off, bash hides the ERR trap from functions, so only what trap_add itself has put there is kept.',
    operands: 'CODE SIGNAL...',
  }),
  no_ctrl_c: writtenInBash({
    summary: 'Keep SIGINT from ending the script',
    details: 'The commands that it runs can still be interrupted.',
  }),
  script_temp_file: temporary('file', tempFile),
  script_temp_dir: temporary('directory', tempDir),
});
