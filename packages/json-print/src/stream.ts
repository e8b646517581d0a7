import type { Writable } from 'node:stream';

/** What Node's own streams tell of themselves, beyond the interface that any may implement. */
type State = Partial<Pick<Writable, 'errored' | 'destroyed' | 'writableNeedDrain' | 'writableFinished'>>;

const OUTCOMES = ['drain', 'finish', 'error', 'close'];

/** Resolves when a stream wants more, and rejects if it has failed or was closed before its end. */
export async function drained(stream: NodeJS.WritableStream & State): Promise<void> {
  let failure: unknown = stream.errored;
  if (failure) {
    // The event may be still to come, and would end the process for an error that the caller is being given.
    if (stream.listenerCount('error') === 0) stream.once('error', () => {});
  } else if (stream.writableNeedDrain) {
    failure = await nextOutcome(stream);
  }
  if (failure) throw failure;
  if (stream.destroyed && !stream.writableFinished) {
    throw new Error('Cannot write JSON: the stream must stay open, got one that has been destroyed');
  }
}

function nextOutcome(stream: NodeJS.WritableStream): Promise<Error | undefined> {
  return new Promise((resolve) => {
    const settle = (error: unknown): void => {
      for (const event of OUTCOMES) stream.off(event, settle);
      resolve(error instanceof Error ? error : undefined);
    };
    for (const event of OUTCOMES) stream.on(event, settle);
  });
}
