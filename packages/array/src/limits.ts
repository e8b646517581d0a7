const MAX_ELEMENTS = 10_000_000;

/** Refuses to make a list of `count` elements, if that is too many. */
export function checkCount(action: string, count: number | bigint): void {
  if (count <= MAX_ELEMENTS) return;
  throw new RangeError(`Cannot ${action}: the result must have at most ${MAX_ELEMENTS} elements, got ${count}`);
}
