import { type Lines, read } from '@shellac/line';
import { type Arguments, type Command, command, type Description, type NoOptions } from '../command/declaration.ts';
import type { Context } from '../io/context.ts';

const [LF, CR] = [0x0a, 0x0d];

/** The `stdin` of a declaration that uses {@link linesOf}. */
export const LINES_STDIN = 'The lines, when FILE is left out or is -.';

/** The lines of a FILE operand, or of stdin when that is left out or is `-`. No byte is lost in decoding them. */
export function linesOf(file: string | undefined, context: Context): Lines {
  const onWarning = (message: string) => context.warn(`${message}; line_read unpacks it`);
  return read(file === undefined || file === '-' ? context.stdin : { file }, { lossless: true, onWarning });
}

/** A command that makes lines out of those of its FILE operand, and prints their bytes as they come. */
export function fileFilter<const Spec extends string>({
  apply,
  ...description
}: Description<Spec, NoOptions> & {
  operands: Spec;
  apply(lines: Lines, args: Arguments<Spec, NoOptions>, context: Context): Lines;
}): Command {
  return command({
    stdin: LINES_STDIN,
    ...description,
    run: (args, context) => apply(linesOf((args as { file?: string }).file, context), args, context),
    print: (lines) => lines.bytes(),
  });
}

/** The same lines. If they turn out to be fewer than `wanted`, `onShort` is called after the last. */
export function expecting(lines: Lines, wanted: number, onShort: () => void): Lines {
  return {
    toArray: () => lines.toArray(),
    text: () => lines.text(),
    async *bytes() {
      let missing = wanted;
      let isInLine = false;
      for await (const chunk of lines.bytes()) {
        // The bytes may be in any form that text is saved in: with CR alone, or with the NULs of UTF-16.
        const ending = chunk.includes(LF) ? LF : CR;
        for (let at = chunk.indexOf(ending); at >= 0 && missing > 0; at = chunk.indexOf(ending, at + 1)) missing--;
        isInLine = (chunk.at(-1) || chunk.at(-2)) !== ending;
        yield chunk;
      }
      if (missing > Number(isInLine)) onShort();
    },
    async *[Symbol.asyncIterator]() {
      let missing = wanted;
      for await (const line of lines) {
        missing--;
        yield line;
      }
      if (missing > 0) onShort();
    },
  };
}

/** The same lines, and status 1 if there are none, as from `grep`. */
export function found(lines: Lines, context: Context): Lines {
  return expecting(lines, 1, () => {
    context.status = 1;
  });
}
