import { readSync, writeSync } from 'node:fs';
import { checkInteger, MAX_TIMER_MS } from '../limits.ts';
import { inRawMode } from './device.ts';

/** Options of {@link queryCursor} and {@link queryPixels}. */
export interface QueryOptions {
  /** How long to wait for the answer. The default is 1000. */
  timeoutMs?: number | undefined;
  /** Ends the wait, and makes the query reject with its reason. */
  signal?: AbortSignal | undefined;
}

/** Where the cursor is. */
export interface CursorPosition {
  /** Counted from 1 at the top. */
  row: number;
  /** Counted from 1 at the left. */
  column: number;
}

/** The size of a terminal's text area. */
export interface PixelSize {
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
}

type Answer = [number, number] | undefined;

const CTRL_C = '\x03';
const MAX_ANSWER_LENGTH = 64;
const POLL_MS = 2;

/** The last query. Two at once would take each other's answers, and one would restore the modes of the other. */
let latest: Promise<unknown> | undefined;

/**
 * Asks the controlling terminal where its cursor is. With no terminal, or no answer in time, there is no result. Keys
 * that are typed meanwhile are lost, except that Ctrl-C interrupts as usual.
 *
 * @shell text_query_cursor
 * @example
 * ```ts no-run
 * const cursor = await queryCursor();
 * if (cursor && cursor.column > 1) process.stdout.write('\n');
 * ```
 */
export async function queryCursor(options: QueryOptions = {}): Promise<CursorPosition | undefined> {
  const answer = await query('\x1b[6n', /\x1b\[(\d+);(\d+)R/, options);
  return answer && { row: answer[0], column: answer[1] };
}

/**
 * Asks the controlling terminal for its size in pixels, as {@link queryCursor} asks. Not every terminal answers, and
 * tmux passes the question on only with `allow-passthrough`.
 *
 * @shell text_query_pixels
 * @example
 * ```ts no-run
 * await queryPixels({ timeoutMs: 200 }); // e.g. { width: 1200, height: 800 }
 * ```
 */
export async function queryPixels(options: QueryOptions = {}): Promise<PixelSize | undefined> {
  const question = process.env.TMUX ? '\x1bPtmux;\x1b\x1b[14t\x1b\\' : '\x1b[14t';
  const answer = await query(question, /\x1b\[4;(\d+);(\d+)t/, options);
  return answer && { width: answer[1], height: answer[0] };
}

function query(question: string, pattern: RegExp, { timeoutMs = 1000, signal }: QueryOptions): Promise<Answer> {
  checkInteger('query the terminal', 'the timeout', Math.ceil(timeoutMs), 0, MAX_TIMER_MS);
  const begin = () => exchange(question, pattern, timeoutMs, signal);
  const answer = latest ? latest.then(begin, begin) : begin();
  latest = answer;
  return answer;
}

async function exchange(question: string, pattern: RegExp, timeoutMs: number, signal?: AbortSignal): Promise<Answer> {
  signal?.throwIfAborted();
  const heard = await inRawMode(async (fd) => {
    // A terminal that has hung up, or is stopped, gives no answer.
    try {
      writeSync(fd, question);
    } catch {
      return '';
    }
    let text = '';
    // Polling, because Bun cannot give up a read of a terminal, which would then take the next line that is typed.
    for (const deadline = performance.now() + timeoutMs; !signal?.aborted; ) {
      const more = readAvailable(fd);
      text = text.slice(-MAX_ANSWER_LENGTH) + (more ?? '');
      if (more === undefined || pattern.test(text) || text.includes(CTRL_C) || performance.now() >= deadline) break;
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
    return text;
  });
  if (heard === undefined) return undefined;
  // In raw mode the terminal sends no signal. It would have sent this one, to the whole foreground job.
  if (heard.includes(CTRL_C)) process.kill(0, 'SIGINT');
  signal?.throwIfAborted();
  const [, first, second] = pattern.exec(heard) ?? [];
  return first === undefined ? undefined : [Number(first), Number(second)];
}

/** What the terminal has sent, which may be nothing yet, or `undefined` if it has hung up. */
function readAvailable(fd: number): string | undefined {
  const bytes = Buffer.alloc(4096);
  try {
    return bytes.toString('latin1', 0, readSync(fd, bytes)) || undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EAGAIN' ? '' : undefined;
  }
}
