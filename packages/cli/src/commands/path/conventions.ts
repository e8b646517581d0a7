import { type Command, command, type Description, sectionWith } from '../../command/declaration.ts';
import { ofOneOperand } from '../../shapes/shortcut.ts';

// A last word that looks like an option is a path.
export const section = sectionWith({ parsing: { position: 'notLast' }, opensNothing: true });

/**
 * A test of one path. An omitted PATH is the empty one, as an unset, unquoted variable leaves it. `operator` is that of
 * bash for the same test.
 */
export function pathTest(
  summary: string,
  test: (path: string) => boolean,
  { operator, ...more }: Pick<Description, 'aliases' | 'details'> & { operator?: string } = {},
): Command {
  return command({
    summary,
    ...more,
    ...(operator && { shortcut: ofOneOperand(`${operator} $1`) }),
    operands: '[PATH]',
    usage: ['PATH'],
    run: ({ path = '' }) => test(path),
  });
}

/** A function from one path to text. */
export function pathFunction(summary: string, map: (path: string) => string | undefined, details?: string): Command {
  return command({ summary, ...(details && { details }), operands: 'PATH', run: ({ path }) => map(path) });
}
