import { type PromptOptions, promptConfirm, promptKey, promptPassword, promptResponse } from '@shellac/script';
import { bashFunction, command } from '../../command/declaration.ts';
import { section } from './conventions.ts';
import { duration } from './operands.ts';
import { checkAssignable } from './variable.ts';

const PROMPT = {
  options: {
    timeout: ['-t|--timeout DURATION', 'Wait no longer than this for the answer'],
    tty: ['--tty', 'Use the terminal, and leave stdin alone'],
  },
  stdin: 'The answer, and no byte past it.',
} as const;

function optionsOf({ timeout, tty }: { timeout: string | undefined; tty: boolean }): PromptOptions {
  return { timeoutMs: duration(timeout), tty };
}

export default section(['utils/prompt'], {
  prompt_confirm: command({
    summary: 'Ask QUESTION, and test whether the answer is y or Y',
    details: 'From a terminal it reads one key, and otherwise one line. No answer is a no.',
    aliases: ['confirm'],
    ...PROMPT,
    operands: '[QUESTION...]',
    standalone: true,
    run: (args) => promptConfirm(args.question.join(' ') || undefined, optionsOf(args)),
  }),
  prompt_response: command({
    summary: 'Ask QUESTION, and print the line that answers it',
    details:
      'An empty line or no answer gives DEFAULT. Without one, an empty line asks again and no answer is status 1. ' +
      'A DEFAULT or an answer of - stands for the empty string.',
    ...PROMPT,
    operands: 'QUESTION [DEFAULT]',
    standalone: true,
    async run(args) {
      const fallback = args.default === '-' ? '' : args.default || undefined;
      const answer = await promptResponse(args.question, { ...optionsOf(args), default: fallback });
      return answer === '-' ? '' : answer;
    },
  }),
  prompt_password: bashFunction({
    summary: 'Ask QUESTION, and read a secret into VAR, which becomes read-only',
    details: 'A terminal shows * for each character. No answer is status 1, and leaves VAR as it was.',
    ...PROMPT,
    operands: 'VAR QUESTION',
    async run(args, shell, context) {
      checkAssignable(args.var, shell);
      context.standAlone();
      const secret = await promptPassword(args.question, optionsOf(args));
      if (secret === undefined) return 1;
      // The error for this that `set` has would show the secret.
      if (secret.includes('\0')) throw new Error('the answer has a NUL byte, which bash cannot hold');
      shell.set(args.var, secret);
      shell.run(`builtin readonly ${args.var}`);
      return 0;
    },
  }),
  prompt_key: command({
    summary: 'Show QUESTION, and print the next key, with no need for Enter',
    details: 'Enter gives an empty line. No answer is status 1.',
    ...PROMPT,
    operands: '[QUESTION]',
    standalone: true,
    run: (args) => promptKey(args.question, optionsOf(args)),
  }),
});
