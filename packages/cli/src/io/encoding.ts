import { Transcoder } from '@shellac/fs';

/** Passes chunks through a {@link Transcoder}, and leaves out those that come to nothing. */
export function* transcoded(chunks: Iterable<Buffer>, transcoder: Transcoder): Generator<Buffer> {
  for (const chunk of chunks) {
    const bytes = transcoder.push(chunk);
    if (bytes.length > 0) yield bytes;
  }
  const rest = transcoder.end();
  if (rest.length > 0) yield rest;
}

/** Has `edit` work on UTF-8, which it must cut only between characters, and gives the result as the input was encoded. */
export function* inOwnEncoding(
  chunks: Iterable<Buffer>,
  name: string,
  edit: (text: Iterable<Buffer>) => Iterable<Buffer>,
): Generator<Buffer> {
  const transcoder = new Transcoder(name, { keepMark: true, keepCr: true });
  let mark = '\ufeff';
  const encoded = (piece: Buffer): Buffer => {
    if (transcoder.encoding === 'utf8') return piece;
    const wide = Buffer.from(mark + piece.toString(), 'utf16le');
    mark = '';
    return transcoder.encoding === 'utf16be' ? wide.swap16() : wide;
  };
  for (const piece of edit(transcoded(chunks, transcoder))) yield encoded(piece);
  // A mark may be all that there is.
  yield encoded(Buffer.alloc(0));
}
