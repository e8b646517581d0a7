import { isCommand, which } from '@shellac/core';
import { command } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { section } from './conventions.ts';

const CHECK_USAGE = '[-v|--verbose] NAME...';

function locate(name: string, { stdout, stderr, json }: Context): void {
  const file = which(name);
  if (file === undefined) stderr.write(`${name} not found\n`);
  else if (!json) stdout.write(`${file}\n`);
}

export default section(['core/is', 'utils/cmd'], {
  is_command: command({
    summary: 'Test whether NAME is a command',
    operands: '[NAME]',
    usage: ['NAME'],
    env: ['PATH'],
    run: ({ name = '' }) => isCommand(name),
  }),
  cmd_check: command({
    summary: 'Test whether every NAME is a command',
    options: { verbose: ['-v|--verbose', 'Print the path of each that is, and name the others on stderr'] },
    operands: '[NAME...]',
    usage: [CHECK_USAGE],
    env: ['PATH'],
    run({ name: names, verbose }, context) {
      if (verbose) for (const name of names) locate(name, context);
      else if (names.length === 0) context.stderr.write(`Usage: ${context.name} ${CHECK_USAGE}\n`);
      return names.every(isCommand);
    },
  }),
});
