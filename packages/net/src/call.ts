import { conceal, MAX_TIMER_MS } from '@shellac/core/internal';

/** Options of every function that uses the network. */
export interface NetOptions {
  /** The time limit: 10 s unless the function says otherwise. */
  timeoutMs?: number | undefined;
  /** Stops the call, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** An outbound call in progress. */
export interface Call {
  /** Aborts when the call ends for any reason, so that a socket which is given it is never left open. */
  signal: AbortSignal;
  /** Waits for a step, but no longer than the call lasts. */
  race<Value>(step: Promise<Value>): Promise<Value>;
  /** Starts the time limit again. */
  renew(): void;
}

interface Terms<Result> extends NetOptions {
  /** Gives the result for when time runs out, in place of a `TimeoutError`. */
  whenLate?: () => Result;
}

const DEFAULT_TIMEOUT_MS = 10_000;

/**
 * Runs `work` within a time limit. Whatever it throws is reworded as `Cannot ACTION: reason`, and keeps its `code`; an
 * `HttpError` is so worded already.
 */
export async function outbound<Result>(
  action: string,
  { timeoutMs = DEFAULT_TIMEOUT_MS, signal, whenLate }: Terms<Result>,
  work: (call: Call) => Promise<Result>,
): Promise<Result> {
  checkDelay(action, 'the time limit', timeoutMs);
  signal?.throwIfAborted();
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const timer = setTimeout(stop, timeoutMs);
  signal?.addEventListener('abort', stop);
  const ended = new Promise<never>((_, reject) => controller.signal.addEventListener('abort', reject));
  ended.catch(() => {}); // No step need be waiting.
  try {
    return await work({
      signal: controller.signal,
      race: (step) => Promise.race([ended, step]),
      renew: () => timer.refresh(),
    });
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof Error && error.name === 'HttpError') throw error;
    if (!controller.signal.aborted) throw restated(`Cannot ${action}: ${reasonOf(error as Error)}`, error as Error);
    if (whenLate) return whenLate();
    throw new DOMException(conceal(`Cannot ${action}: timed out after ${timeoutMs} ms`), 'TimeoutError');
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

/** Refuses a time that one timer cannot keep. */
export function checkDelay(action: string, label: string, ms: number): void {
  if (ms > 0 && ms <= MAX_TIMER_MS) return;
  throw new RangeError(`Cannot ${action}: ${label} must be above 0 and at most ${MAX_TIMER_MS} ms, got ${ms}`);
}

/** Reads a reply in UTF-8 that is to be held in memory. */
export async function readReply(chunks: AsyncIterable<Uint8Array>, maxMebibytes: number): Promise<string> {
  return new TextDecoder().decode(await readBytes(chunks, maxMebibytes));
}

export async function readBytes(chunks: AsyncIterable<Uint8Array>, maxMebibytes: number): Promise<Buffer> {
  const kept: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxMebibytes * 2 ** 20) throw new Error(`the reply must be at most ${maxMebibytes} MiB, got more`);
    kept.push(chunk);
  }
  return Buffer.concat(kept);
}

/** The start of a server's text, for a message. */
export function excerpt(text: string, length = 60): string {
  const shown = conceal(text);
  return JSON.stringify(shown.length > length ? `${shown.slice(0, length)}...` : shown);
}

/** Why a connection failed. The message of an error of OpenSSL's is a line of its error stack. */
export function reasonOf(error: Error): string {
  const fault = tlsFaultOf(error);
  return fault === undefined ? error.message : `the TLS handshake failed (${fault})`;
}

/** What the TLS library refused, if the error is its own. Only the code is alike in every runtime. */
export function tlsFaultOf(error: Error & { code?: string | undefined; library?: string; reason?: string }) {
  const words = /^ERR_SSL_(.+)/.exec(error.code ?? '')?.[1];
  return words?.replaceAll('_', ' ').toLowerCase() ?? (error.library && error.reason);
}

/** An error in other words, which keeps its `code`. */
export function restated(message: string, cause: NodeJS.ErrnoException): Error {
  return Object.assign(new Error(conceal(message), { cause }), cause.code && { code: cause.code });
}
