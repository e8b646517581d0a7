import { toBytes } from '@shellac/path';
import {
  type Arguments,
  type Command,
  command,
  type Description,
  type NoOptions,
  type Printed,
  type Section,
  sectionWith,
} from '../../command/declaration.ts';
import { messageOf } from '../../command/failure.ts';
import type { Options } from '../../command/syntax.ts';
import type { Context } from '../../io/context.ts';

export function section(commands: Section['commands']): Section {
  return sectionWith({ statuses: { invalid: 1 }, opensNothing: true })(['json/jsonprint'], commands);
}

export const COMMA = { comma: ['-c|--comma', 'End with a comma'] } as const;

/**
 * A command that prints a piece of JSON with no newline. When the package refuses a value, the command dies: it prints
 * nothing but what `json_die` would.
 */
export function fragment<const Spec extends string = '', const Specs extends Options = NoOptions>({
  build,
  ...description
}: Description<Spec, Specs> & { build(args: Arguments<Spec, Specs>, context: Context): string }): Command {
  return command({
    ...description,
    *run(args, context) {
      try {
        yield build(args, context);
      } catch (error) {
        if (!(error instanceof TypeError)) throw error;
        die([messageOf(error)], context);
      }
    },
    print: (pieces) => pieces,
  });
}

/** A command that prints as it reads stdin. For `--json`, its result is all of that text. */
export function filter({
  transform,
  ...description
}: Description<'', NoOptions> & { transform(chunks: Iterable<Buffer>): Iterable<Buffer> }): Command {
  return command({
    ...description,
    run: (_, { stdin, json }): Printed =>
      json ? Buffer.concat([...transform([stdin.bytes()])]).toString() : transform(stdin.chunks()),
    print: (output) => output,
  });
}

export function die(messages: readonly string[], context: Context): void {
  context.stderr.write(messages.map((message) => `====> jsonprint exception: ${message}\n`).join(''));
  context.status = 1;
  context.shell?.run('exit 1');
}

/** Operands joined by spaces, as text that JSON can hold: bytes that are not UTF-8 become U+FFFD. */
export function unicode(words: string | readonly string[] = ''): string {
  const text = typeof words === 'string' ? words : words.join(' ');
  return text.isWellFormed() ? text : toBytes(text).toString();
}
