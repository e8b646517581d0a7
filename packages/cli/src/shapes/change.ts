import { type Arguments, type Command, command, type Description, type NoOptions } from '../command/declaration.ts';
import { isAbandoned, isClosedPipe, statusOf } from '../command/failure.ts';
import type { Options } from '../command/syntax.ts';
import type { Context } from '../io/context.ts';

/**
 * A command that brings about a state. It prints `changed SUBJECT` for each subject that it changed, or in a dry run
 * would have, and `--json` tells whether there was any. A subject that fails is reported, and the rest are still done.
 */
export function ensuring<const Spec extends string, const Specs extends Options = NoOptions>({
  subjects,
  ensure,
  ...description
}: Description<Spec, Specs> & {
  subjects(args: Arguments<Spec, Specs>): string | readonly string[];
  /** Tells whether it changed the subject. */
  ensure(subject: string, args: Arguments<Spec, Specs>, context: Context): boolean | Promise<boolean>;
}): Command {
  return command({
    changes: true,
    ...description,
    async run(args, context) {
      const all = [subjects(args)].flat();
      let isChanged = false;
      for (const subject of all) {
        try {
          if (!(await ensure(subject, args, context))) continue;
          isChanged = true;
          if (!context.json) context.stdout.write(`changed ${subject}\n`);
        } catch (error) {
          if (all.length === 1 || isClosedPipe(error) || isAbandoned(error)) throw error;
          context.fail(error, statusOf(error, description.statuses));
        }
      }
      return isChanged;
    },
    print: () => '',
    status: () => 0,
  });
}
