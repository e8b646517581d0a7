import type { Interface } from 'node:readline';
import type { Input } from '@shellac/line';
import { listing } from './view.ts';

/** Options of {@link least}. */
export interface LeastOptions {
  /** The default is half the height of the screen: `LINES`, else that of the terminal, else 20. */
  pageLines?: number | undefined;
  /** Where the answers come from, a line each. The default is `process.stdin`. */
  input?: NodeJS.ReadableStream | undefined;
  /** Where the pages go. The default is `process.stdout`. */
  output?: NodeJS.WritableStream | undefined;
}

/** What {@link paginate} needs of a screen and of its user. */
export interface Pager {
  /** As in {@link LeastOptions}. */
  pageLines?: number | undefined;
  /** The height of the terminal, if there is one. */
  rows?: number | undefined;
  /** Shows a part of a page. */
  write(bytes: Uint8Array): void | Promise<void>;
  /** Shows the prompt and gives the answer, or `undefined` if there are no more. Without it there are no pauses. */
  ask?: ((prompt: string) => string | undefined | Promise<string | undefined>) | undefined;
}

const PROMPT = '\tPress q, then [Enter] to quit, or [Enter] to continue';
const DEFAULT_ROWS = 20;

/**
 * Shows the numbered lines of a file a page at a time. Between two pages it prompts on stderr and reads a line: one
 * that starts with `q` or `Q` ends it. Once there are no more answers, the rest is shown without pauses.
 *
 * @shell speedrun_least
 * @example
 * ```ts no-run
 * await least('/etc/services', { pageLines: 15 });
 * ```
 */
export async function least(
  path: string,
  { pageLines, input, output = process.stdout }: LeastOptions = {},
): Promise<void> {
  let reader: Interface | undefined;
  let answers: AsyncIterator<string> | undefined;
  const write = (bytes: Uint8Array) =>
    new Promise<void>((resolve, reject) => output.write(bytes, (error) => (error ? reject(error) : resolve())));
  const ask = async (prompt: string): Promise<string | undefined> => {
    const stream = input ?? process.stdin;
    if (!reader && !stream.readable) return undefined;
    // Unlike a loop over the stream, this leaves it open for the caller.
    reader ??= process.getBuiltinModule('node:readline').createInterface({ input: stream, crlfDelay: Infinity });
    answers ??= reader[Symbol.asyncIterator]();
    process.stderr.write(prompt);
    const { done, value } = await answers.next();
    if (done) process.stderr.write('\n');
    return value;
  };
  try {
    await paginate({ file: path }, { pageLines, rows: (output as Partial<NodeJS.WriteStream>).rows, write, ask });
  } finally {
    reader?.close();
  }
}

/**
 * Does what {@link least} does, for any input and any way to show it.
 *
 * @shell speedrun_least
 * @example
 * ```ts
 * let shown = '';
 * const write = (bytes: Uint8Array) => {
 *   shown += Buffer.from(bytes);
 * };
 * await paginate('a\nb\nc\n', { pageLines: 2, write, ask: () => 'q' });
 * shown; // => '0001: a\n0002: b\n'
 * ```
 */
export async function paginate(input: Input, pager: Pager): Promise<void> {
  const { pageLines = halfScreen(pager.rows) } = pager;
  if (!Number.isInteger(pageLines) || pageLines < 1) {
    throw new RangeError(`Cannot show pages: their length must be an integer, 1 or more, got ${pageLines}`);
  }
  let left = pageLines;
  for await (const chunk of listing(input).bytes()) {
    for (let start = 0, end = 0; start < chunk.length; start = end) {
      if (left === 0) {
        const answer = await pager.ask?.(PROMPT);
        if (/^q/i.test(answer ?? '')) return;
        left = answer === undefined ? Infinity : pageLines;
      }
      // A listing comes in whole lines.
      for (; left > 0 && end < chunk.length; left--) end = chunk.indexOf(0x0a, end) + 1;
      await pager.write(chunk.subarray(start, end));
    }
  }
}

function halfScreen(rows: number | undefined): number {
  const { LINES = '' } = process.env;
  const height = (/^\d{1,15}$/.test(LINES) && Number(LINES)) || rows || DEFAULT_ROWS;
  return Math.max(Math.floor(height / 2), 1);
}
