/**
 * Gives the first occurrence of each value, in order.
 *
 * @shell array_dedup, array_unique
 * @example
 * ```ts
 * dedup(['/usr/bin', '/bin', '/usr/bin']); // => ['/usr/bin', '/bin']
 * ```
 */
export function dedup<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

/**
 * Gives the values of `a` that are not in `b`, in the order of `a` and with its repeats.
 *
 * @shell array_diff
 * @example
 * ```ts
 * diff(['curl', 'git', 'jq'], ['git']); // => ['curl', 'jq']
 * ```
 */
export function diff<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  const others = new Set(b);
  return [...a].filter((value) => !others.has(value));
}

/**
 * Gives the values of `a` that are also in `b`, in the order of `a` and with its repeats.
 *
 * @shell array_intersect
 * @example
 * ```ts
 * intersect([22, 80, 8080], [443, 80, 22]); // => [22, 80]
 * ```
 */
export function intersect<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  const others = new Set(b);
  return [...a].filter((value) => others.has(value));
}

/**
 * Gives the values of `a` and then those of `b`, each once.
 *
 * @shell array_union
 * @example
 * ```ts
 * union(['adm', 'sudo'], ['docker', 'sudo']); // => ['adm', 'sudo', 'docker']
 * ```
 */
export function union<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  return dedup([...a, ...b]);
}
