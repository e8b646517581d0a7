/** One timer can wait no longer. */
export const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** Refuses what Node would take for this machine, and a program for an option or for several hosts. */
export function checkHost(action: string, host: string): void {
  if (/^(?!-)[^\s\p{Cc}]{1,1024}$/u.test(host)) return;
  throw new RangeError(`Cannot ${action}: the host must be a name or an address, got ${JSON.stringify(host)}`);
}

export function checkTimeout(action: string, timeoutMs: number): void {
  if (timeoutMs > 0 && timeoutMs <= MAX_TIMEOUT_MS) return;
  throw new RangeError(
    `Cannot ${action}: the time limit must be above 0 and at most ${MAX_TIMEOUT_MS} ms, got ${timeoutMs}`,
  );
}
