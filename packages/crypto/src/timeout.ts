/** One timer can wait no longer. */
export const MAX_TIMEOUT_MS = 2 ** 31 - 1;

export function checkTimeout(action: string, timeoutMs: number): void {
  if (timeoutMs > 0 && timeoutMs <= MAX_TIMEOUT_MS) return;
  throw new RangeError(
    `Cannot ${action}: the time limit must be above 0 and at most ${MAX_TIMEOUT_MS} ms, got ${timeoutMs}`,
  );
}
