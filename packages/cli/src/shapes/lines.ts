import { count, type Lines, read } from '@shellac/line';
import { type Arguments, type Command, command, type Description, type NoOptions } from '../command/declaration.ts';
import { Failure } from '../command/failure.ts';
import type { Context } from '../io/context.ts';

/** The `stdin` of a declaration that uses {@link linesOf}. */
export const LINES_STDIN = 'The lines, when FILE is left out or is -.';

/** The lines of a FILE operand, or of stdin when that is left out or is `-`. No byte is lost in decoding them. */
export function linesOf(file: string | undefined, { stdin }: Context): Lines {
  return read(file === undefined || file === '-' ? stdin : { file }, { lossless: true });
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

/** The same lines. Once they have all gone by, `report` is told how many there were. */
export function counted(lines: Lines, report: (total: number) => void): Lines {
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    let total = 0;
    let isInLine = false;
    for await (const chunk of lines.bytes()) {
      total += (await count(chunk)) - Number(isInLine);
      isInLine = chunk.at(-1) !== 0x0a;
      yield chunk;
    }
    report(total);
  }
  return read(chunks(), { lossless: true });
}

/** The same lines, and status 1 if there are none, as from `grep`. */
export function found(lines: Lines, context: Context): Lines {
  return counted(lines, (total) => {
    if (total === 0) context.status = 1;
  });
}

interface DigitsOptions {
  min?: number;
  status?: number;
}

/** Reads a count or a line number. It has no sign, to which `head` and `tail` give a meaning of its own. */
export function digits(word: string, label: string, options?: DigitsOptions): number;
export function digits(word: string | undefined, label: string, options?: DigitsOptions): number | undefined;
export function digits(word: string | undefined, label: string, { min = 0, status = 2 }: DigitsOptions = {}) {
  if (word === undefined) return undefined;
  if (/^0*\d{1,15}$/.test(word) && Number(word) >= min) return Number(word);
  const rule = /^\d{16}/.test(word) ? 'of at most 15 digits' : `in digits, ${min} or more`;
  throw new Failure(`${label} must be a number ${rule}, got ${JSON.stringify(word)}`, status);
}
