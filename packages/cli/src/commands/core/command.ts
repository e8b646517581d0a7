import { cmdList, isCommand, which } from '@shellac/core';
import { toBytes } from '@shellac/path';
import type { Pattern } from '@shellac/str';
import { command } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { failIfEmpty } from '../../shapes/list.ts';
import { SEARCH, section } from './conventions.ts';

const CHECK_USAGE = '[-v|--verbose] NAME...';

/** What each name would run, as `command -v` tells it: a function or a builtin is its own name. */
function locate(names: readonly string[], { shell }: Context): (string | undefined)[] {
  const own = shell?.commands(names) ?? [];
  return names.map((name) => (own.includes(name) ? name : which(name)));
}

/** Asking the shell takes a subshell, so it is asked only about what is not a program. */
function areCommands(names: readonly string[], context: Context): boolean {
  return !locate(
    names.filter((name) => !isCommand(name)),
    context,
  ).includes(undefined);
}

async function compile(sources: readonly string[]): Promise<Pattern[]> {
  // Loaded here so that the pattern engine does not slow the start of `is_command`.
  const { compilePattern } = await import('@shellac/str');
  return sources.map((source) => compilePattern(source));
}

export default section(['core/is', 'utils/cmd'], {
  is_command: command({
    summary: 'Test whether NAME is a command',
    operands: '[NAME]',
    usage: ['NAME'],
    ...SEARCH,
    run: ({ name = '' }, context) => areCommands([name], context),
  }),
  is_in_path: command({
    summary: 'Test whether a directory of PATH has an executable file called NAME',
    details: 'Functions, aliases and builtins neither count nor hide one.',
    operands: '[NAME]',
    usage: ['NAME'],
    ...SEARCH,
    run: ({ name = '' }) => !name.includes('/') && isCommand(name),
  }),
  cmd_check: command({
    summary: 'Test whether every NAME is a command',
    options: { verbose: ['-v|--verbose', 'Print the path of each that is, and name the others on stderr'] },
    operands: '[NAME...]',
    usage: [CHECK_USAGE],
    ...SEARCH,
    run({ name: names, verbose }, context) {
      if (!verbose && names.length === 0) context.stderr.write(`Usage: ${context.name} ${CHECK_USAGE}\n`);
      if (!verbose) return areCommands(names, context);
      const places = locate(names, context);
      for (const [at, place] of places.entries()) {
        if (place === undefined) context.stderr.write(`${names[at]} not found\n`);
        else if (!context.json) context.stdout.write(`${place}\n`);
      }
      return !places.includes(undefined);
    },
  }),
  cmd_list: command({
    summary: 'List the commands, or those that match any PATTERN',
    details: 'A PATTERN is an extended regular expression. The status is 1 if no command is listed.',
    operands: '[PATTERN...]',
    ...SEARCH,
    async run({ pattern: sources }, { shell }) {
      const own = shell?.commands() ?? [];
      const patterns = sources.length === 0 ? [] : await compile(sources);
      const matching = own.filter((name) => patterns.length === 0 || patterns.some((pattern) => pattern.test(name)));
      const programs = cmdList(patterns);
      return matching.length === 0
        ? programs
        : [...new Set([...programs, ...matching])].sort((a, b) => toBytes(a).compare(toBytes(b)));
    },
    status: failIfEmpty,
  }),
});
