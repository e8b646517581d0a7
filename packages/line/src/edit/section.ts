import type { ChangeOptions } from '@shellac/core';
import { appendContent, awaitsPath, withEditLock } from '@shellac/fs/internal';
import { dirname, fromBytes, toBytes } from '@shellac/path';
import { checkType } from '../argument.ts';
import { finder } from '../match.ts';
import type { Span } from '../stream/block.ts';
import { Document, type Splice } from './document.ts';
import { isAbsent } from './edit.ts';

/** Options of {@link ensureBlock}. */
export interface EnsureBlockOptions extends ChangeOptions {
  /** What starts a comment in the file, and so each marker. The default is `#`. */
  comment?: string | undefined;
}

type Markers = readonly [begin: string, end: string];

/**
 * Sees to it that a file has some text between the lines `# BEGIN NAME` and `# END NAME`, and tells whether that changed
 * it. A new block goes at the end, of a new file if need be. Empty text removes the block with its markers.
 *
 * @throws Error if the file has a marker without the other, twice, or out of order. It then stays as it was.
 * @throws RangeError if the name is empty or not one line, or the text holds one of the markers.
 *
 * @shell line_ensure_block
 * @example
 * ```ts
 * await ensureBlock('hosts', 'cluster', '192.0.2.1 web\n192.0.2.2 db\n'); // => true
 * await ensureBlock('hosts', 'cluster', '192.0.2.1 web'); // => true
 * await read({ file: 'hosts' }).toArray(); // => ['# BEGIN cluster', '192.0.2.1 web', '# END cluster']
 * ```
 */
export async function ensureBlock(
  path: string,
  name: string,
  text: string,
  options: EnsureBlockOptions = {},
): Promise<boolean> {
  const markers = markersOf(name, options.comment ?? '#');
  checkType('keep a block', 'the text', text, 'string');
  const lines = text.replace(/^\ufeff/, '').split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();
  const stray = lines.find((line) => markers.includes(line.trim()));
  if (stray) throw new RangeError(`Cannot keep a block: its text must not hold a marker, got ${JSON.stringify(stray)}`);
  const body = lines.some(Boolean) ? lines.join('\n') : undefined;

  if (body === undefined && isAbsent(path)) return false;
  const action = body === undefined ? `remove the block ${name} from ${path}` : `set the block ${name} in ${path}`;
  if (awaitsPath(action, dirname(path), options)) return true;
  return withEditLock(path, () => {
    if (isAbsent(path)) {
      appendContent(action, path, toBytes(`${markers.join(`\n${body}\n`)}\n`), options);
      return true;
    }
    return Document.with(path, (document) => {
      const splice = spliceFor(document, markers, body);
      if (splice) document.apply(action, splice, options);
      return splice !== undefined;
    });
  });
}

function markersOf(name: string, comment: string): Markers {
  for (const [subject, value] of [
    ['the name', name],
    ['the comment', comment],
  ] as const) {
    checkType('keep a block', subject, value, 'string');
    if (value.trim() !== '' && !/[\0\r\n]/.test(value)) continue;
    throw new RangeError(
      `Cannot keep a block: ${subject} must be one line, and not empty, got ${JSON.stringify(value)}`,
    );
  }
  return [`${comment.trim()} BEGIN ${name.trim()}`, `${comment.trim()} END ${name.trim()}`];
}

function spliceFor(document: Document, markers: Markers, body: string | undefined): Splice | undefined {
  const [begin, end] = locate(document, markers);
  if (!begin || !end)
    return body === undefined ? undefined : document.insertion(document.size, markers.join(`\n${body}\n`));
  if (body === undefined) return { start: begin[0], end: end[1], bytes: Buffer.alloc(0) };
  const splice = { start: begin[1], end: end[0], bytes: document.encode(`${body}\n`) };
  return document.isSameAfter(splice) ? undefined : splice;
}

/** The lines of the two markers, or neither. An editor may have indented them. */
function locate(document: Document, markers: Markers): Span[] {
  document.checkEndings();
  const [begins = [], ends = []] = markers.map((marker) => {
    const find = finder(marker, fromBytes);
    const spans: Span[] = [];
    for (const [block, offset] of document.blocks()) {
      for (const [start, next] of find(block)) {
        if (fromBytes(block.subarray(start, next)).trim() === marker) spans.push([offset + start, offset + next]);
      }
    }
    return spans;
  });
  const [[begin], [end]] = [begins, ends];
  if (!begin && !end) return [];
  const isPair = begins.length === 1 && ends.length === 1;
  if (isPair && begin && end && begin[0] < end[0]) return [begin, end];
  const rule = `it must have one ${JSON.stringify(markers[0])} and then one ${JSON.stringify(markers[1])}`;
  const got = isPair ? 'them the other way round' : `${begins.length} and ${ends.length}`;
  throw new Error(`Cannot edit ${JSON.stringify(document.path)}: ${rule}, got ${got}`);
}
