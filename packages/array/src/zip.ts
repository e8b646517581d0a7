/**
 * Pairs the values that stand at the same position. It stops reading at the end of the shorter, so the other may be
 * endless.
 *
 * @shell array_zip
 * @example
 * ```ts
 * zip(['web', 'db'], [80, 5432, 22]); // => [['web', 80], ['db', 5432]]
 * ```
 */
export function zip<A, B>(a: Iterable<A>, b: Iterable<B>): [A, B][] {
  const pairs: [A, B][] = [];
  const others = b[Symbol.iterator]();
  let hasEnded = false;
  try {
    for (const value of a) {
      const other = others.next();
      hasEnded = other.done === true;
      if (other.done) break;
      pairs.push([value, other.value]);
    }
  } finally {
    // As a loop does for the first, so that a generator can close what it has opened.
    if (!hasEnded) others.return?.();
  }
  return pairs;
}
