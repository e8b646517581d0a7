import { fileURLToPath } from 'node:url';

/** A call that is in progress. */
export interface Frame {
  /** The function's name: `main` for the top level, and `<anonymous>` for one that has none. */
  name: string;
  /** The path of its file. */
  file: string;
  /** The line that it has reached, from 1. */
  line: number;
}

/** Options of {@link stacktrace}. */
export interface StacktraceOptions {
  /** How many of the innermost frames to leave out. The default is 0. */
  skip?: number | undefined;
}

const ANONYMOUS = '<anonymous>';

/**
 * Gives the calls in progress, from the caller outwards, without those of the runtime itself. Lines follow source maps
 * wherever an error's stack does.
 *
 * @shell stacktrace
 * @example
 * ```ts
 * const deploy = () => stacktrace();
 * deploy(); // e.g. [{ name: 'deploy', file: '/srv/job.js', line: 1 }, { name: 'main', file: '/srv/job.js', line: 2 }]
 * deploy()[0]?.name; // => 'deploy'
 * ```
 */
export function stacktrace({ skip = 0 }: StacktraceOptions = {}): Frame[] {
  if (!Number.isInteger(skip) || skip < 0) {
    throw new RangeError(`Cannot trace the stack: skip must be an integer, 0 or more, got ${skip}`);
  }
  return framesAbove(stacktrace).slice(skip);
}

/** The place from which a function that is running was called. */
export function callerOf(callee: (...args: never[]) => unknown): Pick<Frame, 'file' | 'line'> {
  return framesAbove(callee)[0] ?? { file: process.argv[1] ?? process.argv0, line: 0 };
}

/** Reads the text of the stack, because V8's own records of it know nothing of source maps. */
function framesAbove(callee: (...args: never[]) => unknown): Frame[] {
  const holder = { stack: '' };
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  Error.captureStackTrace(holder, callee);
  Error.stackTraceLimit = stackTraceLimit;

  const frames = holder.stack.split('\n').flatMap((text) => {
    const [, name = ANONYMOUS, place, line] =
      /^ +at (?:async )?(.+?) \((.+):(\d+):\d+\)$/.exec(text) ?? /^ +at (?:async )?()(.+):(\d+):\d+$/.exec(text) ?? [];
    if (place === undefined || /^(node:|ext:|native$)/.test(place)) return [];
    const file = place.startsWith('file://') ? fileURLToPath(place) : place;
    return { name: name === '' || name.endsWith(ANONYMOUS) ? ANONYMOUS : name, file, line: Number(line) };
  });
  const outermost = frames.at(-1);
  if (outermost?.name === ANONYMOUS) outermost.name = 'main';
  return frames;
}
