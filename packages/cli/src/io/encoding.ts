import { Transcoder, type TranscoderOptions } from '@shellac/fs';

/** Passes chunks through a {@link Transcoder}, and leaves out those that come to nothing. */
export function* transcoded(chunks: Iterable<Buffer>, name: string, options: TranscoderOptions): Generator<Buffer> {
  const transcoder = new Transcoder(name, options);
  for (const chunk of chunks) {
    const bytes = transcoder.push(chunk);
    if (bytes.length > 0) yield bytes;
  }
  const rest = transcoder.end();
  if (rest.length > 0) yield rest;
}
