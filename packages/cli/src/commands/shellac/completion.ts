import { action } from '../../command/declaration.ts';
import { candidates } from '../../completion/candidates.ts';
import { SCRIPTS } from '../../completion/scripts.ts';
import { section } from './conventions.ts';

export default section([], {
  completion: action({
    summary: 'Print the script that completes shellac in a shell',
    details:
      'Load it with eval "$(shellac completion bash)", the same in zsh after compinit, or shellac completion fish | source.',
    options: { words: ['--words', 'Print what could complete the words after the shell, as that script asks'] },
    operands: 'SHELL=bash|zsh|fish [WORD...]',
    usage: ['bash|zsh|fish'],
    changes: false,
    run({ shell, word: typed, words }, { stdout }) {
      stdout.write(
        words
          ? candidates(typed)
              .map(({ word, help }) => `${word}\t${help}\n`)
              .join('')
          : SCRIPTS[shell],
      );
    },
  }),
});
