import type { Writable } from 'node:stream';

/** What Node's own streams tell of themselves, beyond the interface that any may implement. */
type State = Partial<Pick<Writable, 'errored' | 'destroyed' | 'writableNeedDrain' | 'writableFinished'>>;

const OUTCOMES = ['drain', 'finish', 'error', 'close'];

/**
 * Resolves when a stream wants more, and rejects if it has failed or was closed before its end.
 *
 * @param wasRefused - Whether the last write returned false.
 */
export async function drained(stream: NodeJS.WritableStream & State, wasRefused: boolean): Promise<void> {
  let failure: unknown = stream.errored;
  if (failure) {
    // The event may be still to come, and would end the process for an error that the caller is being given.
    if (stream.listenerCount('error') === 0) stream.once('error', () => {});
  } else if (stream.writableNeedDrain) {
    failure = await nextOutcome(stream);
  } else if (wasRefused) {
    // Bun's stdout shows a failure in no other way until the event comes.
    failure = await nextOutcome(stream, { isBrief: true });
  }
  if (failure) throw failure;
  if (stream.destroyed && !stream.writableFinished) {
    throw new Error('Cannot write JSON: the stream must stay open, got one that has been destroyed');
  }
}

function nextOutcome(stream: NodeJS.WritableStream, { isBrief = false } = {}): Promise<Error | undefined> {
  return new Promise((resolve) => {
    const settle = (error: unknown): void => {
      for (const event of OUTCOMES) stream.off(event, settle);
      resolve(error instanceof Error ? error : undefined);
    };
    for (const event of OUTCOMES) stream.on(event, settle);
    if (isBrief) setImmediate(settle, undefined);
  });
}
