import { type Arguments, type Command, command, type Description, type NoOptions } from '../command/declaration.ts';
import { Failure } from '../command/failure.ts';
import type { Options } from '../command/syntax.ts';
import type { Context } from '../io/context.ts';
import type { Input } from '../io/input.ts';

type Shaped<Specs extends Options> = Omit<Description<string, Specs>, 'operands'>;

/** How lines are read in place of TEXT. */
interface Reading {
  /** A sole operand that names a readable file is read like stdin, unless `--` comes first. */
  file?: boolean;
  /** By default they are text, whose byte order mark is dropped. `marked` keeps that of UTF-8, and `bytes` everything. */
  form?: 'marked' | 'bytes' | undefined;
  /** Keeps the CR of a CRLF at the end, where the mapping would move it. */
  pinsCr?: boolean | undefined;
}

/** A command whose TEXT is its operands joined by spaces or else, a line at a time, stdin. */
export function byLine<const Specs extends Options = NoOptions>({
  map,
  file = false,
  form,
  pinsCr,
  ...description
}: Shaped<Specs> & Reading & { map(text: string, options: Arguments<'', Specs>): unknown }): Command {
  return command({
    ...(file ? TEXT_OR_FILE : { operands: '[TEXT...]' }),
    stdin: EACH_LINE_STDIN,
    ...description,
    run(args, context) {
      const { text, verbatim } = args as Arguments<'[TEXT...]', NoOptions>;
      return eachLine(text, context, (line) => map(line, args), { file: file && !verbatim, form, pinsCr });
    },
  });
}

/** The part of a declaration that lets a file stand for TEXT. Pass `!verbatim` to {@link textInput}. */
export const TEXT_OR_FILE = {
  details: 'A sole operand that names a readable file is read like stdin. After --, operands are always text.',
  operands: '[TEXT...|FILE]',
  parsing: { dashes: true },
  opensNothing: false,
} as const;

/** The `stdin` of a declaration that uses {@link eachLine}. */
export const EACH_LINE_STDIN = 'Each line by itself, when there is no TEXT.';

/** Maps the operands joined by spaces or, with none, each line of stdin. */
export function* eachLine<Result>(
  words: readonly string[],
  context: Context,
  map: (text: string) => Result,
  { file, form, pinsCr }: Reading = {},
): Generator<Result | string> {
  const input = textInput(words, context, file);
  const lines = (form === 'bytes' ? input : input?.asText({ keepMark: form === 'marked' }))?.lines();
  if (!lines) return yield map(words.join(' '));
  for (const line of lines) yield pinsCr && line.endsWith('\r') ? `${map(line.slice(0, -1))}\r` : map(line);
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

/** The operands joined by spaces or, with none, all of stdin, decoded and less one final newline. */
export function wholeText(operands: string | readonly string[] | undefined, context: Context): string {
  const words = [operands ?? []].flat();
  const text = textInput(words, context)?.decoded().text();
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
