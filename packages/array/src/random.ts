/** The option of the functions that choose by chance. */
export interface Random {
  /** A source like `Math.random`, such as a seeded one. The default is the system's secure source, without bias. */
  random?: (() => number) | undefined;
}

const WORD_VALUES = 2 ** 32;
const MAX_POOL_WORDS = 4096;

/**
 * Picks one of the values, each position being equally likely. An empty array has none to give.
 *
 * @shell array_random_element
 * @example
 * ```ts
 * randomElement(['eu.pool.ntp.org', 'us.pool.ntp.org']); // e.g. 'us.pool.ntp.org'
 * randomElement([]); // => undefined
 * ```
 */
export function randomElement<T>(values: readonly T[], { random }: Random = {}): T | undefined {
  return values.length === 0 ? undefined : values[chooser(random, 1)(values.length)];
}

/**
 * Gives the values in a random order, every order being equally likely.
 *
 * @shell array_shuffle
 * @example
 * ```ts
 * shuffle(['web1', 'web2', 'web3']); // e.g. ['web3', 'web1', 'web2']
 * ```
 */
export function shuffle<T>(values: Iterable<T>, { random }: Random = {}): T[] {
  const result = [...values];
  const choose = chooser(random, result.length);
  for (let last = result.length - 1; last > 0; last--) {
    const other = choose(last + 1);
    [result[last], result[other]] = [result[other] as T, result[last] as T];
  }
  return result;
}

/** Makes the function that picks an index below its argument, and will be called about `calls` times. */
function chooser(random: Random['random'], calls: number): (length: number) => number {
  if (random) {
    return (length) => {
      const fraction = random();
      if (fraction >= 0 && fraction < 1) return Math.floor(fraction * length);
      throw new RangeError(`Cannot choose: the source must give at least 0 and less than 1, got ${fraction}`);
    };
  }
  const pool = new Uint32Array(Math.min(calls, MAX_POOL_WORDS));
  let unused = 0;
  return (length) => {
    for (;;) {
      unused ||= crypto.getRandomValues(pool).length;
      const word = pool[--unused] as number;
      // The words past the last whole multiple would favour the first indexes.
      if (word < WORD_VALUES - (WORD_VALUES % length)) return word % length;
    }
  };
}
