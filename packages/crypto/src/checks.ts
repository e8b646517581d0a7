/** One timer can wait no longer. */
export const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** Refuses anything but an integer from `min` to `max`. */
export function checkInteger(action: string, label: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new RangeError(`Cannot ${action}: ${label} must be an integer from ${min} to ${max}, got ${value}`);
}

export function checkSize(action: string, { length }: { length: number }, maxBytes: number): void {
  if (length <= maxBytes) return;
  throw new RangeError(`Cannot ${action}: the input must be at most ${maxBytes >> 20} MiB, got ${length} bytes`);
}

export function checkTimeout(action: string, timeoutMs: number): void {
  if (timeoutMs > 0 && timeoutMs <= MAX_TIMEOUT_MS) return;
  throw new RangeError(
    `Cannot ${action}: the time limit must be above 0 and at most ${MAX_TIMEOUT_MS} ms, got ${timeoutMs}`,
  );
}

/** The entry of a table that an option names. */
export function entryOf<Value>(action: string, label: string, key: string, table: Record<string, Value>): Value {
  if (Object.hasOwn(table, key)) return table[key] as Value;
  const keys = Object.keys(table).join(', ');
  throw new RangeError(`Cannot ${action}: ${label} must be one of ${keys}, got ${JSON.stringify(key)}`);
}

/** Starts a digest or a signature. Node's own error would not say which name it does not know. */
export function withAlgorithm<Digest>(algorithm: string, create: (algorithm: string) => Digest): Digest {
  try {
    return create(algorithm);
  } catch (cause) {
    const rule = 'the algorithm must be one that Node knows, such as sha256';
    throw new RangeError(`Cannot make a digest: ${rule}, got ${JSON.stringify(algorithm)}`, { cause });
  }
}
