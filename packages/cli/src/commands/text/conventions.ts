import { toBytes } from '@shellac/path';
import { colorPreference, resetStyle, withCode } from '@shellac/text';
import { type Command, command, sectionWith } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';

export const section = sectionWith({ parsing: { strict: true } });

export const COLOR_VARIABLES = ['NO_COLOR', 'FORCE_COLOR'];

export const INPUT_DETAILS =
  'A sole INPUT that names a readable file is read like stdin; after --, it is always text. The style is printed ' +
  'wherever stdout goes, unless NO_COLOR is set or FORCE_COLOR is 0.';

/** The part of a declaration that goes with {@link styled}. */
export const STYLED = {
  details: INPUT_DETAILS,
  stdin: 'Each line by itself, when there is no INPUT.',
  env: COLOR_VARIABLES,
};

/** Unlike a function, a command keeps its style in a pipe, for the sake of `message=$(text_bold hi)`. */
export function colorOption(): { color: boolean } {
  return { color: colorPreference() ?? true };
}

export function isInteractive({ shell }: Context): boolean {
  return shell?.expand('"$-"')[0]?.includes('i') ?? false;
}

/**
 * The INPUT operands, or each line of the file that they name or of stdin, after an opening sequence. One that differs
 * from line to line is given as a function.
 */
export function* styled(
  input: readonly string[],
  opening: string | (() => string),
  context: Context,
): Generator<Buffer, string> {
  const nextCode = typeof opening === 'string' ? () => opening : opening;
  const [first] = input;
  const isFile = input.length === 1 && first !== '--';
  const source = first === undefined ? context.stdin : isFile ? context.openIfFile(first) : undefined;
  if (!source) {
    yield toBytes(withCode(input.slice(first === '--' ? 1 : 0).join(' '), nextCode()));
    return '\n';
  }
  if (nextCode() === '') {
    yield* source.chunks();
    return '';
  }
  const styleLine = (line: string): string => {
    const code = nextCode();
    const ending = line.endsWith('\r') ? '\r' : '';
    return `${withCode(line.slice(0, line.length - ending.length), code) || code + resetStyle()}${ending}\n`;
  };
  for (const block of source.asText().blocks()) {
    yield toBytes((block.endsWith('\n') ? block.slice(0, -1) : block).split('\n').map(styleLine).join(''));
  }
  return '';
}

/** A command that prints one sequence. */
export function sequence(summary: string, make: () => string): Command {
  return command({ summary, run: () => make(), print: (text) => text });
}

/** A command that prints one sequence for N rows or columns. */
export function counted(summary: string, make: (count?: number) => string): Command {
  return command({
    summary,
    details: 'N is 1 by default, and 0 prints nothing.',
    operands: '[N]',
    opensNothing: true,
    run: ({ n }) => make(integer(n, 'N', { min: 0 })),
    print: (text) => text,
  });
}
