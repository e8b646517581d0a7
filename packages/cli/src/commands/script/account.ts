// The commands that give an account of a COMMAND. In bash each is called twice, before it runs and after.
import { run } from '@shellac/exec';
import { colorPreference, type Style, style } from '@shellac/text';
import { secondsToHuman } from '@shellac/units';
import { word } from '../../bash/quote.ts';
import { action } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { COLOR_VARIABLES } from '../text/conventions.ts';
import { ALWAYS_1, FUNCTIONS, RUNS, section } from './conventions.ts';
import { holdsBackCommand } from './dry-run.ts';
import { clockMs, leaveToShell, runProgram, statusOf, WRAPPED } from './program.ts';

const ACCOUNTS = { operands: 'COMMAND...', ...RUNS, statuses: ALWAYS_1, opensNothing: true } as const;

const REVERSED = { invert: true };

function label(text: string, look: Style, { stdout }: Context): string {
  return style(`====>${text}`, { ...look, color: stdout.isTTY && (colorPreference() ?? true) });
}

function opening(command: readonly string[], context: Context): string {
  return (
    `${label('Timestamp:', REVERSED, context)} ${Math.floor(Date.now() / 1000)}\n` +
    `${label('Executing:', REVERSED, context)} ${command.join(' ')}\n`
  );
}

/** What is printed before the output of a COMMAND that has ended, and what after. */
function closing(status: number, context: Context): [before: string, after: string] {
  const verdict = { bold: true, fg: status === 0 ? 'green' : 'red' } as const;
  const heading = context.stdout.isTTY
    ? `${label('Output   :', status === 0 ? REVERSED : verdict, context)}\n`
    : '====>Output: ';
  const ending = label(status === 0 ? 'all be GOOD' : 'in ERROR', verdict, context);
  return [heading, `\n${status === 0 ? '\n' : ''}${label('Exit Code', verdict, context)}: ${status}\n${ending}\n`];
}

function withoutFinalNewlines(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  return text.slice(0, end);
}

function announceEnd(command: readonly string[], began: number, { stderr }: Context): void {
  const elapsed = secondsToHuman(Math.floor((clockMs() - began) / 1000), { style: 'short' });
  stderr.write(`[done] ${command.join(' ')}  (${elapsed})\n`);
}

export default section(['utils/cmd', 'utils/timealert'], {
  cmd_exec: action({
    summary: 'Run COMMAND, and print the time, its words, its output and its status',
    details:
      'Without -e the status is 0, even if COMMAND fails. In bash, COMMAND may be a function or a builtin, and runs ' +
      'in a subshell. As a program, this passes on none of the descriptors from 3 to 15.',
    legacy: '`cmd_run -x`',
    options: { exits: ['-e|--exit-on-fail', 'If COMMAND fails, have status 1, and in bash exit with it'] },
    ...ACCOUNTS,
    env: [...RUNS.env, ...COLOR_VARIABLES, '_shellac_ended'],
    async run({ command, exits }, context) {
      const { shell, stdout, env } = context;
      if (shell && env._shellac_ended) {
        const [before, after] = closing(Number(env._shellac_ended), context).map(word);
        shell.run(`builtin printf %s ${before} "\${_shellac_output[0]}" ${after}`);
        if (exits && env._shellac_ended !== '0') shell.run('_shellac_aloud exit 1');
        return 0;
      }
      if (holdsBackCommand(command, shell)) return 0;
      if (shell) leaveToShell(command, shell);
      stdout.write(opening(command, context));
      if (shell) return 0;
      const result = await run(command, { ...WRAPPED, stdout: 'capture' });
      const status = statusOf(result, context);
      stdout.write(closing(status, context).join(withoutFinalNewlines(result.stdout)));
      return exits && status !== 0 ? 1 : 0;
    },
  }),
  timealert: action({
    summary: 'Run COMMAND, and then say on stderr that it is done and how long it took',
    details: `The status is that of COMMAND. ${FUNCTIONS}`,
    legacy: '`time`',
    ...ACCOUNTS,
    env: [...RUNS.env, '_shellac_began'],
    async run({ command }, context) {
      const { shell, env } = context;
      if (!shell) {
        if (holdsBackCommand(command)) return 0;
        const began = clockMs();
        return runProgram(command, context).finally(() => announceEnd(command, began, context));
      }
      if (env._shellac_began) {
        announceEnd(command, Number(env._shellac_began), context);
      } else {
        leaveToShell(command, shell);
        shell.set('_shellac_began', String(clockMs()));
      }
      return 0;
    },
  }),
});
