// The forms in which text is saved. All work is done on UTF-8 whose lines end in LF or CRLF, with any byte order mark.
import { Transcoder } from '@shellac/fs/internal';
import { CR, LF, MARK } from './block.ts';

/** Makes some lines out of others. */
export type Step = (chunks: AsyncIterable<Buffer>) => AsyncIterable<Buffer>;

/** Converts UTF-16 and lines that end in CR alone. No chunk is empty. */
export async function* asText(chunks: AsyncIterable<Buffer>, name: string): AsyncGenerator<Buffer, void> {
  const transcoder = new Transcoder(name, { keepMark: true });
  for await (const chunk of chunks) {
    const text = transcoder.push(chunk);
    if (text.length > 0) yield text;
  }
  const rest = transcoder.end();
  if (rest.length > 0) yield rest;
}

/** Whether the first chunk of a file shows that it needs no conversion. */
export function isPlain(head: Buffer): boolean {
  return !isWide(head) && (head.includes(LF) || !head.includes(CR));
}

/** Whether the first chunk of a file shows that a character takes two bytes or four, with a mark or without. */
export function isWide(head: Buffer): boolean {
  const transcoder = new Transcoder('', { keepCr: true });
  try {
    transcoder.push(head);
    transcoder.end();
    return transcoder.encoding !== 'utf8';
  } catch {
    return true;
  }
}

/** Has `step` choose among the lines of some bytes, and gives the very bytes of those that it chose. */
export async function* inOwnForm(
  chunks: AsyncIterable<Buffer>,
  name: string,
  step: Step,
): AsyncGenerator<Buffer, void> {
  let transcoder: Transcoder | undefined = new Transcoder(name, { keepMark: true });
  /** What only starts like UTF-16 is passed on as it is, so both forms are held until the first line has ended. */
  let trial: { bytes: Buffer[]; text: Buffer[] } | undefined = { bytes: [], text: [MARK] };

  function* convert(chunk: Buffer | undefined): Generator<Buffer, void> {
    if (!transcoder) return yield* chunk ? [chunk] : [];
    if (chunk) trial?.bytes.push(Buffer.from(chunk));
    let text: Buffer;
    try {
      text = chunk ? transcoder.push(chunk) : transcoder.end();
    } catch (error) {
      if (!trial) throw error;
      transcoder = undefined;
      return yield* trial.bytes;
    }
    if (trial && transcoder.encoding !== 'utf8') {
      trial.text.push(text);
      if (chunk && !text.includes(LF)) return;
      text = Buffer.concat(trial.text);
    }
    if (text.length === 0) return;
    trial = undefined;
    yield text;
  }
  async function* converted(): AsyncGenerator<Buffer, void> {
    for await (const chunk of chunks) yield* convert(chunk);
    yield* convert(undefined);
  }

  for await (const chosen of step(converted())) yield transcoder ? reverted(chosen, transcoder) : chosen;
}

function reverted(text: Buffer, { encoding, endsInCr }: Transcoder): Buffer {
  const bytes = endsInCr ? Buffer.from(text.toString('latin1').replaceAll('\n', '\r'), 'latin1') : text;
  if (encoding === 'utf8') return bytes;
  const wide = Buffer.from(bytes.toString(), 'utf16le');
  return encoding === 'utf16be' ? wide.swap16() : wide;
}
