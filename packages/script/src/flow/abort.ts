/** Runs a task with a controller of its own, which is aborted along with `signal`, and leaves no listener on that. */
export async function withController<T>(
  signal: AbortSignal | undefined,
  task: (controller: AbortController) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const follow = () => controller.abort(signal?.reason);
  signal?.addEventListener('abort', follow);
  try {
    return await task(controller);
  } finally {
    signal?.removeEventListener('abort', follow);
  }
}
