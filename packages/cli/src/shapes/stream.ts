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

/** Each chunk as text with one character for each byte. That is exact, wherever a chunk ends, if only ASCII matters. */
export function* bytewise(chunks: Iterable<Buffer>): Generator<string> {
  for (const chunk of chunks) yield chunk.toString('latin1');
}

/** Maps each chunk of an input, taken {@link bytewise}. */
export function* mapChunks(input: Input, map: (text: string) => string): Generator<Buffer> {
  for (const text of bytewise(input.chunks())) yield Buffer.from(map(text), 'latin1');
}

/** CR and LF in UTF-16, by its byte order mark in hex. Both orders are read as little-endian, which loses nothing. */
const UTF16_BREAKS: Readonly<Record<string, string>> = { fffe: '\r\n', feff: '\u0d00\u0a00' };

/** Turns each CRLF into LF, wherever a chunk ends, and keeps every other byte. UTF-16 with a mark stays UTF-16. */
export function* withLineFeeds(input: Input): Generator<Buffer> {
  let held = Buffer.alloc(0);
  let mark: string | undefined;
  for (const chunk of input.chunks()) {
    held = Buffer.concat([held, chunk]);
    if (mark === undefined && held.length === 1 && held.readUInt8() >= 0xfe) continue;
    mark ??= held.toString('hex', 0, 2);
    const encoding = mark in UTF16_BREAKS ? 'utf16le' : 'latin1';
    const crlf = UTF16_BREAKS[mark] ?? '\r\n';
    const text = held.toString(encoding);
    const ready = text.endsWith(crlf.charAt(0)) ? text.slice(0, -1) : text;
    held = held.subarray(Buffer.byteLength(ready, encoding));
    if (ready !== '') yield Buffer.from(ready.replaceAll(crlf, crlf.charAt(1)), encoding);
  }
  if (held.length > 0) yield held;
}
