import { aliases, bootstrap, bootstrapScript } from '@shellac/speedrun-editor';
import { command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section(['speedrun/bootstrap'], {
  speedrun_bootstrap: command({
    summary: 'Write the editor as scripts that need only sh and cat',
    details:
      'If any of their names is taken in DIR, none is written. Without DIR, it prints one text to paste into a shell, ' +
      'which writes them into its current directory.',
    operands: '[DIR]',
    changes: true,
    run: ({ dir }) => (dir === undefined ? bootstrapScript() : bootstrap(dir)),
    print: (result) => (typeof result === 'string' ? result : ''),
  }),
  speedrun_aliases: command({
    summary: 'Print an alias for each tool of the editor, for eval',
    details: "They run the scripts in DIR, or without it these commands, and hide the system's ls, cp and the rest.",
    operands: '[DIR]',
    opensNothing: true,
    run: ({ dir }) => aliases(dir),
    print: (text) => text,
  }),
});
