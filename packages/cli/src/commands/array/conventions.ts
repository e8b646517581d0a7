import { identifier, type Shell } from '../../bash/shell.ts';
import { bashFunction, type Command, sectionWith } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';

export const section = sectionWith({ statuses: { missing: 1 }, opensNothing: true });

/** Passes the name of an array that is going to be replaced. Bash would take the elements for keys and values. */
export function indexed(name: string, shell: Shell): string {
  if (shell.arrayKind(identifier(name)) !== 'associative') return name;
  throw new Failure(`not an indexed array: ${JSON.stringify(name)}`, 2);
}

/** A bash function that replaces the elements of an array. */
export function inPlace(summary: string, change: (elements: string[]) => string[]): Command {
  return bashFunction({
    summary,
    operands: 'NAME',
    run: ({ name }, shell) => shell.set(indexed(name, shell), change(shell.array(name))),
  });
}

export function printLines(lines: Iterable<string>, { stdout }: Context): void {
  for (const line of lines) stdout.queue(`${line}\n`);
}
