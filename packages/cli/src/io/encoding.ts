import { Failure } from '../command/failure.ts';

/** The marks in hex. UTF-32 comes first, because its little-endian mark starts with that of UTF-16. */
const MARKS = [
  ['fffe0000', 'utf-32'],
  ['0000feff', 'utf-32'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

type Convert = (chunk?: Buffer) => Buffer;

/** Drops a byte order mark, and turns UTF-16 that has one into UTF-8. Input without a mark passes unchanged. */
export function* asUtf8(chunks: Iterable<Buffer>, name: string): Generator<Buffer> {
  let head = Buffer.alloc(0);
  let convert: Convert | undefined;
  const begin = (): Buffer => {
    const start = head.toString('hex', 0, 4);
    const [mark = '', encoding = 'utf-8'] = MARKS.find(([hex]) => start.startsWith(hex)) ?? [];
    convert = converter(encoding, name);
    return convert(head.subarray(mark.length / 2));
  };

  for (const chunk of chunks) {
    if (!convert) head = Buffer.concat([head, chunk]);
    if (!convert && mayGrowIntoMark(head)) continue;
    const bytes = convert ? convert(chunk) : begin();
    if (bytes.length > 0) yield bytes;
  }
  const rest = Buffer.concat([...(convert ? [] : [begin()]), convert?.() ?? Buffer.alloc(0)]);
  if (rest.length > 0) yield rest;
}

function mayGrowIntoMark(head: Buffer): boolean {
  return MARKS.some(([hex]) => hex.length > head.length * 2 && hex.startsWith(head.toString('hex')));
}

/** Makes the function that converts each chunk in turn, and is called with none at the end. */
function converter(encoding: (typeof MARKS)[number][1], name: string): Convert {
  if (encoding === 'utf-8') return (chunk) => chunk ?? Buffer.alloc(0);
  if (encoding === 'utf-32') throw new Failure(`${name} is UTF-32; save it as UTF-8 or UTF-16`);
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return (chunk) => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new Failure(`${name} has a UTF-16 byte order mark, but is not valid UTF-16`);
    }
  };
}
