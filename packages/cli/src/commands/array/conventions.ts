import { bashFunction, type Command, sectionWith } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';

export const section = sectionWith({ statuses: { missing: 1 }, opensNothing: true });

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
