/**
 * Gives the values in turn, round and round for ever. They are read once, at the call.
 *
 * @throws RangeError if there are none.
 *
 * @shell array_cycle
 * @example
 * ```ts
 * const mirrors = cycle(['eu', 'us']);
 * [1, 2, 3].map(() => mirrors.next().value); // => ['eu', 'us', 'eu']
 * ```
 */
export function cycle<T>(values: Iterable<T>): Generator<T, never> {
  const round = [...values];
  if (round.length === 0) throw new RangeError('Cannot cycle: there must be at least one value, got none');
  return repeat(round);
}

/**
 * Gives the other one of a pair.
 *
 * @throws RangeError if `current` is neither.
 *
 * @shell array_toggle
 * @example
 * ```ts
 * toggle('blue', 'blue', 'green'); // => 'green'
 * toggle('red', 'blue', 'green'); // throws RangeError
 * ```
 */
export function toggle<T>(current: T, a: T, b: T): T {
  // `includes` has the equality of `Set`, in which NaN is itself.
  if ([a].includes(current)) return b;
  if ([b].includes(current)) return a;
  throw new RangeError(`Cannot toggle: the value must be ${shown(a)} or ${shown(b)}, got ${shown(current)}`);
}

function* repeat<T>(round: readonly T[]): Generator<T, never> {
  for (;;) yield* round;
}

function shown(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
