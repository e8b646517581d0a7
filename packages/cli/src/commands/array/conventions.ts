import { bashFunction, type Command, sectionWith } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';

export const section = sectionWith({ statuses: { missing: 1 }, opensNothing: true });

export const BY_GLOB = {
  details: 'GLOB must match a whole element, as in [[ $element == GLOB ]].',
  operands: 'NAME GLOB',
};

export const CALLING = {
  details:
    'FUNCTION runs in this shell, and may be a builtin or a program, which a dry run holds back. The status is that ' +
    'of the last call.',
  operands: 'NAME FUNCTION',
};

/** A bash function that replaces the elements of an array. */
export function inPlace(summary: string, change: (elements: string[]) => string[]): Command {
  return bashFunction({
    summary,
    operands: 'NAME',
    run: ({ name }, shell) => shell.set(name, change(shell.array(name))),
  });
}

export function printLines(lines: Iterable<string>, { stdout }: Context): void {
  for (const line of lines) stdout.queue(`${line}\n`);
}
