import { conceal } from '@shellac/core/internal';
import { fromBytes, isReadable } from '@shellac/path';
import { diff } from '../diff/diff.ts';
import { asBytes, readBytes } from '../file/chunks.ts';
import { statIfPresent } from '../file/inode.ts';
import { Transcoder } from '../text/transcoder.ts';

/** Nobody reads the diff of more. */
const MAX_BYTES = 1024 * 1024;

const READABLE_BY_OTHERS = 0o004;

/** What bears on who may see the new content of a file. */
export interface PreviewOptions {
  mode?: number | undefined;
  /** A file that the content or the mode comes from. */
  like?: string | undefined;
  /** Set if the content goes after the old. */
  append?: boolean | undefined;
}

/** Takes the new content of a file in a dry run, and shows what it would change. */
export class Preview {
  readonly #path: string;
  readonly #options: PreviewOptions;
  readonly #pieces: Uint8Array[] = [];
  #size = 0;

  constructor(path: string, options: PreviewOptions) {
    this.#path = path;
    this.#options = options;
  }

  /** The diff for content that is at hand. */
  static of(path: string, pieces: Iterable<string | Uint8Array>, options: PreviewOptions = {}): string {
    const preview = new Preview(path, options);
    for (const piece of pieces) preview.write(piece);
    return preview.diff();
  }

  write(data: string | Uint8Array): void {
    const bytes = asBytes(data);
    this.#size += bytes.length;
    // A copy, as the caller may fill its buffer again.
    if (this.#size <= MAX_BYTES) this.#pieces.push(Buffer.from(bytes));
  }

  /** It is empty unless both the old and the new are text, of a modest size, that anyone may read. */
  diff(): string {
    const path = this.#path;
    const { mode, like, append } = this.#options;
    const old = statIfPresent(path);
    const model = like === undefined ? undefined : statIfPresent(like);
    const modes = [old?.mode, model?.mode, mode ?? old?.mode ?? model?.mode ?? ~process.umask()];
    if (modes.some((bits) => bits !== undefined && !(bits & READABLE_BY_OTHERS))) return '';
    if (this.#size > MAX_BYTES || (old && (!old.isFile() || old.size > MAX_BYTES || !isReadable(path)))) return '';

    const bytes = old ? readBytes(path) : Buffer.alloc(0);
    const [before, after] = [bytes, Buffer.concat(append ? [bytes, ...this.#pieces] : this.#pieces)].map(textOf);
    if (before === undefined || after === undefined) return '';
    return diff(before, after, { oldName: old ? path : '/dev/null', newName: path });
  }
}

function textOf(bytes: Buffer): string | undefined {
  let text: string;
  try {
    const transcoder = new Transcoder('', { keepMark: true, keepCr: true });
    text = fromBytes(Buffer.concat([transcoder.push(bytes), transcoder.end()]));
  } catch {
    // It only starts like text.
    return undefined;
  }
  if (text.includes('\0')) return undefined;
  // The gate hides secrets, but would not know one of several lines once each has a sign before it.
  const hidden = conceal(text);
  return hidden.split('\n').length < text.split('\n').length ? hidden : text;
}
