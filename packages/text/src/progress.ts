import { Pen } from './layout/pen.ts';
import { clip } from './layout/row.ts';
import { width } from './layout/width.ts';
import { checkInteger, MAX_TIMER_MS } from './limits.ts';
import { eraseToLineEnd } from './terminal/screen.ts';

/** Options of {@link progressBar}. */
export interface ProgressBarOptions {
  /** The number of cells between the brackets. The default is 40. */
  width?: number | undefined;
  /** What fills a cell, one column wide. The default is `-`. */
  character?: string | undefined;
}

/** Options of {@link spinner}. */
export interface SpinnerOptions {
  /** The default is stderr. */
  stream?: NodeJS.WritableStream | undefined;
  /** The time between frames. The default is 100. */
  intervalMs?: number | undefined;
}

/** A spinner that is running. */
export interface Spinner {
  /** Changes the label. */
  update(label: string): void;
  /** Erases the spinner, and writes the message as a line if there is one. A second call does nothing. */
  stop(message?: string): void;
}

const FRAMES = '/-\\|';

/**
 * Draws a bar that is filled as far as a percentage, rounded down.
 *
 * @param percent - Is clamped to the range from 0 to 100.
 * @throws RangeError for NaN, a width that is not an integer from 1 to 1,000,000, or a character of another width.
 *
 * @shell text_progress_bar
 * @example
 * ```ts
 * progressBar(45, { width: 10, character: '█' }); // => '[████      ]'
 * ```
 */
export function progressBar(percent: number, { width: cells = 40, character = '-' }: ProgressBarOptions = {}): string {
  checkInteger('draw a bar', 'the width', cells, 1);
  if (Number.isNaN(Number(percent))) {
    throw new RangeError(`Cannot draw a bar: the percentage must be a number, got ${percent}`);
  }
  if (width(character) !== 1 || character.includes('\n')) {
    throw new RangeError(`Cannot draw a bar: the character must be one column wide, got ${JSON.stringify(character)}`);
  }
  // Fifteen digits hide the error of binary fractions, which would make 0.57% of 10,000 come to 56.
  const share = Math.floor(Number(((Math.max(percent, 0) * cells) / 100).toPrecision(15)));
  const filled = percent >= 100 ? cells : Math.min(share, cells - 1);
  return `[${character.repeat(filled)}${' '.repeat(cells - filled)}]`;
}

/**
 * Shows a label after a turning line until it is stopped. Where the stream is not a terminal, each label is written
 * once, as a line. It turns only while the event loop does, never keeps the process alive, and never hides the cursor.
 *
 * @shell text_spinner
 * @example
 * ```ts
 * import { setTimeout } from 'node:timers/promises';
 *
 * const progress = spinner('Stopping the service');
 * await setTimeout(10);
 * progress.update('Starting the service');
 * progress.stop('Restarted');
 * ```
 */
export function spinner(label: string, { stream = process.stderr, intervalMs = 100 }: SpinnerOptions = {}): Spinner {
  checkInteger('start a spinner', 'the interval', intervalMs, 1, MAX_TIMER_MS);
  const terminal = stream as Partial<NodeJS.WriteStream>;
  let [current, frame, isStopped] = [label, 0, false];

  const show = (): void => {
    if (!terminal.isTTY) return void stream.write(`${current}\n`);
    // A line that wrapped could not be drawn over.
    const line = clip(`${FRAMES[frame % FRAMES.length]} ${current}`, (terminal.columns || Infinity) - 1);
    stream.write(`\r${new Pen().confine(line)}${eraseToLineEnd()}`);
  };
  const turn = (): void => {
    frame++;
    show();
  };
  const timer = terminal.isTTY ? setInterval(turn, intervalMs).unref() : undefined;
  show();

  return {
    update(next) {
      if (isStopped || next === current) return;
      current = next;
      show();
    },
    stop(message) {
      if (isStopped) return;
      isStopped = true;
      clearInterval(timer);
      if (terminal.isTTY) stream.write(`\r${eraseToLineEnd()}`);
      if (message !== undefined) stream.write(`${message}\n`);
    },
  };
}
