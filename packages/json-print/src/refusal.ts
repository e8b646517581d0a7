export function checkFinite(value: number): void {
  if (!Number.isFinite(value)) throw new RangeError(`Cannot write JSON: a number must be finite, got ${value}`);
}

/** How a message names a value that has no form in JSON. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  return typeof value === 'object' ? `an instance of ${value.constructor?.name || 'an unnamed class'}` : typeof value;
}
