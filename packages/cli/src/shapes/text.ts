import { type Arguments, type Command, command, type Description, type NoOptions } from '../command/declaration.ts';
import { Failure } from '../command/failure.ts';
import type { Options } from '../command/syntax.ts';
import type { Context } from '../io/context.ts';
import type { Input } from '../io/input.ts';

type Shaped<Specs extends Options> = Omit<Description<string, Specs>, 'operands'>;

/**
 * A command whose TEXT is its operands joined by spaces or else, a line at a time, stdin.
 * With `file`, a sole operand that names a readable file is read like stdin, unless `--` comes first.
 */
export function byLine<const Specs extends Options = NoOptions>({
  map,
  file = false,
  ...description
}: Shaped<Specs> & { file?: boolean; map(text: string, options: Arguments<'', Specs>): unknown }): Command {
  return command({
    stdin: 'Each line by itself, when there is no TEXT.',
    ...description,
    parsing: { dashes: file, ...description.parsing },
    operands: file ? '[TEXT...|FILE]' : '[TEXT...]',
    *run(args, context) {
      const { text, verbatim } = args as Arguments<'[TEXT...]', NoOptions>;
      const input = textInput(text, context, file && !verbatim);
      for (const each of input?.lines() ?? [text.join(' ')]) yield map(each, args);
    },
  });
}

/** A command whose TEXT is its operands joined by spaces or else all of stdin. */
export function byWhole<const Specs extends Options = NoOptions>({
  map,
  ...description
}: Shaped<Specs> & { map(text: string, options: Arguments<'', Specs>): unknown }): Command {
  return command({
    stdin: WHOLE_STDIN,
    ...description,
    operands: '[TEXT...]',
    run: (args, context) => map(wholeText((args as Arguments<'[TEXT...]', NoOptions>).text, context), args),
  });
}

/** The `stdin` of a declaration that uses {@link wholeText}. */
export const WHOLE_STDIN = 'All of it, less one final newline, when there is no TEXT.';

/** The operands joined by spaces or, with none, all of stdin less one final newline. */
export function wholeText(operands: string | readonly string[] | undefined, context: Context): string {
  const words = [operands ?? []].flat();
  const text = textInput(words, context)?.text();
  if (text === undefined) return words.join(' ');
  return text.endsWith('\n') ? text.slice(0, -1) : text;
}

/** What to read in place of TEXT operands, or `undefined` when they are the text. A terminal is never read. */
export function textInput(words: readonly string[], context: Context, mayBeFile = false): Input | undefined {
  const [first] = words;
  if (first !== undefined) return mayBeFile && words.length === 1 ? context.openIfFile(first) : undefined;
  if (context.stdin.isTTY) throw new Failure('missing argument TEXT', 'missing');
  return context.stdin;
}
