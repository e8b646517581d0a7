import { checkSize } from '../checks.ts';
import { bytesOf, type Data, fromBase64, textOf, toBase64Lines } from '../data.ts';
import { elementsIn, isDer } from './der.ts';

/** What lies between a `BEGIN` line and its `END` line. */
export interface Block {
  label: string;
  body: string;
}

const MAX_BYTES = 16 * 1024 * 1024;

/** Marks are found anywhere, since files that lack a final newline are often joined. */
const MARK = /-----(BEGIN|END) ([A-Z0-9 ]{1,40})-----/g;

/** The bytes of DER, or else the blocks of PEM whose label matches. Text around the blocks is ignored. */
export function readEncoded(action: string, data: Data, labels: RegExp): Buffer | Block[] {
  checkSize(action, data, MAX_BYTES);
  if (typeof data !== 'string' && isDer(data)) return bytesOf(action, data);
  const text = textOf(action, data);
  const marks = [...text.matchAll(MARK)].filter(([, , label = '']) => labels.test(label));
  const blocks: Block[] = [];
  for (let at = 0; at < marks.length; at += 2) {
    const [begin, end] = [marks[at] as RegExpExecArray, marks[at + 1]];
    const [mark, kind, label = ''] = begin;
    if (kind !== 'BEGIN' || end?.[0] !== `-----END ${label}-----`) {
      throw new SyntaxError(`Cannot ${action}: a ${label} block lacks its ${kind === 'BEGIN' ? 'END' : 'BEGIN'} line`);
    }
    blocks.push({ label, body: text.slice(begin.index + mark.length, end.index) });
  }
  return blocks;
}

/** The DER of each item, whichever of the two encodings it came in. */
export function readItems(action: string, data: Data, labels: RegExp): Buffer[] {
  const encoded = readEncoded(action, data, labels);
  if (!Array.isArray(encoded)) return elementsIn(encoded).map(({ whole }) => whole);
  return encoded.map(({ label, body }) => {
    const der = fromBase64(body);
    if (!der) throw new SyntaxError(`Cannot ${action}: a ${label} block is not valid base64`);
    return der;
  });
}

export function pemOf(label: string, der: Buffer): string {
  return `-----BEGIN ${label}-----\n${toBase64Lines(der)}-----END ${label}-----\n`;
}

/** A block with its headers, and without any indentation, carriage returns or stray blank lines. */
export function textOfBlock({ label, body }: Block): string {
  const lines = body.split(/[\r\n]/).flatMap((line) => line.trim() || []);
  const lastHeader = lines.findLastIndex((line) => line.includes(':'));
  if (lastHeader >= 0) lines.splice(lastHeader + 1, 0, '');
  return `-----BEGIN ${label}-----\n${lines.join('\n')}\n-----END ${label}-----\n`;
}
