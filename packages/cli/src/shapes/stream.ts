import { type Arguments, type Command, command, type Description, type NoOptions } from '../command/declaration.ts';
import type { Options } from '../command/syntax.ts';
import type { Context } from '../io/context.ts';
import { Input } from '../io/input.ts';

/** Yields a text piece by piece, and returns what the shell form ends it with: a newline, or nothing. */
type Pieces = Generator<Buffer, string>;

/** A command whose result is one text of any size. It is printed as it is made; only `--json` gathers it. */
export function streaming<const Spec extends string = '', const Specs extends Options = NoOptions>(
  declaration: Description<Spec, Specs> & { run(args: Arguments<Spec, Specs>, context: Context): Pieces },
): Command {
  return {
    ...command({
      ...declaration,
      run(args, context) {
        const pieces = declaration.run(args, context);
        return context.json
          ? new Input({ name: 'the result', isTerminal: () => false, read: () => pieces }).text()
          : pieces;
      },
    }),
    *print(pieces) {
      const ending = yield* pieces as Pieces;
      yield ending;
    },
  };
}

/**
 * Maps each chunk of an input as text with one character for each byte. That is exact, wherever a chunk ends, if `map`
 * looks only at ASCII.
 */
export function* mapChunks(input: Input, map: (text: string) => string): Generator<Buffer> {
  for (const chunk of input.chunks()) yield Buffer.from(map(chunk.toString('latin1')), 'latin1');
}
