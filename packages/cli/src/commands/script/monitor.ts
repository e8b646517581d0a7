import { basename } from '@shellac/path';
import type { Shell } from '../../bash/shell.ts';
import { bashFunction, type Command } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { bytewise, streaming } from '../../shapes/stream.ts';
import { PLAIN, section } from './conventions.ts';

const RESULT = {
  ...PLAIN,
  details:
    'The line is that of a Checkmk local check: STATE SERVICE METRICS TEXT. SERVICE is $this_job, or else the name ' +
    'of the script. A MESSAGE with = in it is taken to begin with its metrics.',
  operands: '[MESSAGE [LINE...]]',
  env: ['this_job'],
} as const;

interface Result {
  message: string | undefined;
  line: string[];
}

const joined = (text: string): string => text.replaceAll('\n', '\\n');

function textOf(state: string, { message = '', line: lines }: Result, shell: Shell, { env }: Context): string {
  const service = env.this_job || basename(shell.expand('"$0"')[0] ?? '');
  return [`${state} ${service} ${message.includes('=') ? '' : '- '}${message}`, ...lines].join('\n');
}

function report(state: string, result: Result, shell: Shell, context: Context): void {
  if (result.message === undefined) return;
  const text = textOf(state, result, shell, context);
  context.stdout.write(`${result.line.length > 0 ? joined(text) : text}\n`);
}

function verdict(name: string, state: number): Command {
  return bashFunction({
    ...RESULT,
    summary: `Print a monitoring result, on one line, with the state ${state}: ${name}`,
    options: {
      ending: [{ '-r|--return': 'return', '-x|--exit': 'exit' }, 'Return the state as the status, or exit with it'],
    },
    run(args, shell, context) {
      report(String(state), args, shell, context);
      if (args.ending === 'exit') shell.run(`_shellac_aloud exit ${state}`);
      return args.ending ? state : 0;
    },
  });
}

export default section(['misc/nagios_output'], {
  nagios_out: bashFunction({
    ...RESULT,
    summary: 'Print a monitoring result with any STATE, and each LINE under it',
    operands: '[STATE [MESSAGE [LINE...]]]',
    usage: ['STATE MESSAGE [LINE...]'],
    run: (args, shell, context) => context.stdout.write(`${textOf(args.state ?? '', args, shell, context)}\n`),
  }),
  nagios_long: streaming({
    ...PLAIN,
    summary: 'Join lines into one monitoring result, with the two characters \\n between them',
    stdin: 'The lines.',
    *run(_, { stdin }) {
      let ending = '';
      for (const chunk of bytewise(stdin.chunks())) {
        const text = ending + chunk;
        ending = text.endsWith('\n') ? '\n' : '';
        yield Buffer.from(joined(text.slice(0, text.length - ending.length)), 'latin1');
      }
      return ending;
    },
  }),
  nagios_auto: bashFunction({
    ...RESULT,
    summary: 'Print a monitoring result, on one line, whose metrics decide its state',
    run: (args, shell, context) => report('P', args, shell, context),
  }),
  nagios_ok: verdict('OK', 0),
  nagios_warn: verdict('WARNING', 1),
  nagios_crit: verdict('CRITICAL', 2),
  nagios_unknown: verdict('UNKNOWN', 3),
});
