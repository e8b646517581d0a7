import { openTerminal } from './device.ts';
import { checkInteger, MAX_TIMER_MS } from './limits.ts';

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
  const terminal = openTerminal(process.getBuiltinModule('node:tty').ReadStream);
  if (!terminal) return undefined;
  let heard = '';
  let giveUp = (): void => {};
  const timer = setTimeout(() => giveUp(), timeoutMs);
  try {
    await new Promise<void>((resolve) => {
      giveUp = resolve;
      signal?.addEventListener('abort', giveUp);
      // A terminal that has hung up gives no answer.
      terminal.on('error', giveUp).on('end', giveUp);
      terminal.on('data', (bytes) => {
        heard = heard.slice(-MAX_ANSWER_LENGTH) + bytes.toString('latin1');
        if (pattern.test(heard) || heard.includes(CTRL_C)) resolve();
      });
      terminal.setRawMode(true).write(question);
    });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', giveUp);
    terminal.setRawMode(false).destroy();
  }
  // In raw mode the terminal sends no signal. It would have sent this one, to the whole foreground job.
  if (heard.includes(CTRL_C)) process.kill(0, 'SIGINT');
  signal?.throwIfAborted();
  const [, first, second] = pattern.exec(heard) ?? [];
  return first === undefined ? undefined : [Number(first), Number(second)];
}
