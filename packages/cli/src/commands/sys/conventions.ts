import type { Root } from '@shellac/core';
import {
  type Command,
  command,
  type Description,
  type NoOptions,
  type Presentation,
  sectionWith,
} from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { rootOf } from '../../shapes/root.ts';

export const section = sectionWith({ env: ['SHELLAC_ROOT'], opensNothing: true });

export const STRICT = { parsing: { strict: 'always' } } as const;

/** A command that takes no operands and prints one fact of the machine. */
export function fact<Value>(
  summary: string,
  read: (options: Root) => Value,
  more?: Partial<Description<'', NoOptions>> & Presentation<Value, unknown>,
): Command {
  return { ...command({ summary, run: (_, context) => read(rootOf(context)) }), ...more } as Command;
}

/** The shell that called the command. */
export function callerOf({ shell }: Context): number {
  return shell ? Number(shell.expand('"$$"')[0]) : process.ppid;
}
