import { first, type Lines } from '@shellac/line';
import { type Command, command, type Description, sectionWith } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { LINES_STDIN, linesOf } from '../../shapes/lines.ts';

export const section = sectionWith({ statuses: { missing: 1 } });

/** The result of a command that selects one line: its bytes to print, or for `--json` its content or `null`. */
export async function selected(lines: Lines, { json }: Context): Promise<Lines | string | undefined> {
  return json ? first(lines) : lines;
}

/** How a result that is lines, or else exact text, is printed. Having none is no failure. */
export const EXACT = {
  stdin: LINES_STDIN,
  print: (result: Lines | string | undefined) => (typeof result === 'object' ? result.bytes() : (result ?? '')),
  status: () => 0,
};

/** A command that prints the one line that `pick` finds in FILE, with the ending that it has or else an LF. */
export function linePicker({
  pick,
  none = '',
  ...description
}: Omit<Description, 'operands' | 'options'> & {
  pick(lines: Lines, options: { keepEnding: boolean }): Promise<string | undefined>;
  /** What to print when there is no line. */
  none?: string;
}): Command {
  return command({
    ...EXACT,
    ...description,
    operands: '[FILE]',
    run: ({ file }, context) => pick(linesOf(file, context), { keepEnding: !context.json }),
    print: (line) => (line === undefined ? none : line.endsWith('\n') ? line : `${line}\n`),
  });
}
