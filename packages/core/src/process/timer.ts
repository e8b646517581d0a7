/** Node fires a timer that is set for longer at once. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

/** Calls `action` once the time has passed, however long it is, unless the returned function is called first. */
export function after(ms: number, action: () => void): () => void {
  const deadline = elapsedMs() + ms;
  const wait = (left: number) => setTimeout(check, Math.min(Math.ceil(left), MAX_TIMER_MS));
  const check = (): void => {
    const left = deadline - elapsedMs();
    if (left > 0) timer = wait(left);
    else action();
  };
  let timer = wait(ms);
  return () => clearTimeout(timer);
}

/** Waits that long, or rejects with the signal's reason. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  signal?.throwIfAborted();
  await new Promise<void>((resolve) => {
    const wake = (): void => {
      cancel();
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const cancel = after(ms, wake);
    signal?.addEventListener('abort', wake);
  });
  signal?.throwIfAborted();
}

/** Holds up the whole thread, for code that cannot wait any other way. */
export function blockFor(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/** A clock that is never set. */
export function elapsedMs(): number {
  return process.uptime() * 1000;
}

/** Refuses any of the named durations that is given and is not a number from 0 up. */
export function checkDurations(action: string, durations: Record<string, number | undefined>): void {
  for (const [name, ms] of Object.entries(durations)) {
    if (ms === undefined || (typeof ms === 'number' && ms >= 0)) continue;
    const got = typeof ms === 'number' ? ms : JSON.stringify(ms);
    throw new RangeError(`Cannot ${action}: ${name} must be a number, 0 or more, got ${got}`);
  }
}
