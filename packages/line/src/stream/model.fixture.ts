import fc from 'fast-check';

// Here bytes are Latin-1 strings, so that a failure can be read.

const PIECES = [
  '\n',
  '\n',
  '\n',
  '\r\n',
  '\r',
  'a',
  'b',
  'ab',
  ' ',
  '\t',
  '\0',
  '\xff',
  '\xc3\xa9',
  '\xf0\x9f\x98\x80',
  '\xe2\x80\xa8',
  '\xc3',
];

/** Any bytes, with many endings and repeats, but for the forms of text that are converted. */
export const anyBytes = fc
  .array(
    fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(...PIECES) },
      fc.nat(255).map((byte) => String.fromCharCode(byte)),
    ),
    { maxLength: 40, size: 'max' },
  )
  .map((pieces) => pieces.join(''))
  .filter((bytes) => !/^(\xff\xfe|\xfe\xff|\xef\xbb\xbf|\0\0\xfe\xff|\0?([^\0]\0){3}|[^\n]*\r[^\n]*$)/.test(bytes));

/** The lengths at which to cut a stream, in rotation. */
export const anyCuts = fc
  .tuple(fc.integer({ min: 1, max: 50 }), fc.array(fc.nat(4), { maxLength: 4 }))
  .map((cuts) => cuts.flat());

export const raw = (bytes) => Buffer.from(bytes, 'latin1');

/** A stream that uses one buffer for every chunk, and wipes it, so that a chunk which is kept uncopied is noticed. */
export async function* chunked(bytes, cuts) {
  const buffer = Buffer.alloc(Math.max(...cuts));
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const length = buffer.write(bytes.slice(at, at + cuts[turn % cuts.length]), 'latin1');
    at += length;
    yield buffer.subarray(0, length);
    buffer.fill('?');
  }
}

export async function printed(lines) {
  const chunks = [];
  for await (const chunk of lines.bytes()) chunks.push(chunk);
  return Buffer.concat(chunks).toString('latin1');
}

/** The model: an array of lines, each with its ending. */
export const split = (bytes) => bytes.match(/[^\n]*\n|[^\n]+/g) ?? [];
export const content = (line) => line.replace(/\r?\n$/, '');
export const ending = (line) => line.slice(content(line).length);
export const ended = (line) => (line.endsWith('\n') ? line : `${line}\n`);
export const decoded = (line) => (line === undefined ? undefined : raw(content(line)).toString());
