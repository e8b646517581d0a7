import { type Command, type RunResult, shown } from '../command/command.ts';
import { destinationOf, type RunOptions } from '../command/options.ts';
import { type Stage, showJob, stageOf } from '../command/stage.ts';
import { LineSplitter } from '../streams/lines.ts';
import { type Execution, execute } from './execution.ts';

/** A command or a pipeline that has been started: a promise of its result, with other ways to take its stdout. */
export interface Job extends Promise<RunResult> {
  /** The pid of the last program, or of `ssh`. There is none in a dry run, or if the program could not start. */
  readonly pid: number | undefined;
  /** Its stdout, less any final newlines. */
  text(): Promise<string>;
  /** Its stdout, parsed. The type is the caller's word, and is not checked. */
  json<T = unknown>(): Promise<T>;
  /** Its stdout, undecoded. */
  bytes(): Promise<Uint8Array>;
  /**
   * The lines of its stdout as they come, without their LF or CRLF, and then any failure. The program waits for a slow
   * loop, and leaving the loop stops it. They are not kept, so they can be taken once, and the result has none.
   */
  lines(): AsyncGenerator<string, void, undefined>;
  /**
   * Stops it as a timeout does, and resolves when all of its processes have gone. The job itself then fails as any that
   * a signal has ended, but need not be awaited.
   */
  stop(): Promise<void>;
}

/**
 * Starts a program as {@link run} does, and gives it as a {@link Job}.
 *
 * @example
 * ```ts
 * await start(['echo', '{"ready": true}']).json(); // => { ready: true }
 *
 * const server = start(['sleep', '600']);
 * await server.stop();
 * ```
 */
export function start(command: Command, options: RunOptions = {}): Job {
  return startJob([stageOf(command)], options);
}

export function startJob(stages: readonly Stage[], options: RunOptions): Job {
  const execution = execute(stages, options, { isStoppable: true });
  const { result, pid } = execution;
  const name = () => showJob(stages, options);
  let isStreamed = false;

  const checkStdout = (): void => {
    const stdout = destinationOf('stdout', options);
    const isKept = stdout === 'capture' || stdout === 'tee';
    if (isKept && !isStreamed) return;
    const rule = isKept ? 'lines() has taken it' : `stdout must be 'capture' or 'tee', got ${shown(stdout)}`;
    throw new TypeError(`Cannot read the output of ${name()}: ${rule}`);
  };
  const stdout = async (): Promise<string> => {
    const { stdout } = await result;
    checkStdout();
    return stdout;
  };

  return Object.assign(result, {
    pid,
    stop: () => execution.stop(),
    text: async () => withoutFinalNewlines(await stdout()),
    json: async <T>() => parseJson<T>(await stdout(), name, execution),
    bytes: () => stdout().then(() => execution.bytes()),
    lines() {
      // The loop is told of a failure.
      result.catch(() => {});
      checkStdout();
      isStreamed = true;
      return linesOf(execution.chunks(), execution);
    },
  });
}

async function* linesOf(chunks: AsyncIterable<Buffer> | Buffer[], execution: Execution) {
  const splitter = new LineSplitter('stdout');
  try {
    for await (const chunk of chunks) for (const line of splitter.push(chunk)) yield line;
    yield* splitter.end();
    await execution.result;
  } finally {
    await execution.stop();
  }
}

function withoutFinalNewlines(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n') end -= text[end - 2] === '\r' ? 2 : 1;
  return text.slice(0, end);
}

function parseJson<T>(text: string, name: () => string, { isSkipped }: Execution): T {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    // The parser's own message would quote a part of the text, and so perhaps of a secret.
    const got = isSkipped
      ? 'nothing, since this is a dry run. Declare it readOnly if it changes nothing'
      : shown(text).slice(0, 200);
    throw new SyntaxError(`Cannot parse the output of ${name()}: it must be JSON, got ${got}`);
  }
}
