import { cmdList, isCommand, which } from '@shellac/core';
import { command } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { SEARCH, section } from './conventions.ts';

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
    ...SEARCH,
    run: ({ name = '' }) => isCommand(name),
  }),
  cmd_check: command({
    summary: 'Test whether every NAME is a command',
    options: { verbose: ['-v|--verbose', 'Print the path of each that is, and name the others on stderr'] },
    operands: '[NAME...]',
    usage: [CHECK_USAGE],
    ...SEARCH,
    run({ name: names, verbose }, context) {
      if (verbose) for (const name of names) locate(name, context);
      else if (names.length === 0) context.stderr.write(`Usage: ${context.name} ${CHECK_USAGE}\n`);
      return names.every(isCommand);
    },
  }),
  cmd_list: command({
    summary: 'List the commands, or those that match any PATTERN',
    details: 'A PATTERN is an extended regular expression. The status is 1 if no command is listed.',
    operands: '[PATTERN...]',
    ...SEARCH,
    async run({ pattern: sources }) {
      if (sources.length === 0) return cmdList();
      // Loaded here so that the pattern engine does not slow the start of `is_command`.
      const { compilePattern } = await import('@shellac/str');
      return cmdList(sources.map((source) => compilePattern(source)));
    },
    status: (names) => (names.length > 0 ? 0 : 1),
  }),
});
