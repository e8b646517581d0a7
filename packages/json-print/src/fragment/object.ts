import { auto, str } from './pair.ts';
import type { Scalar } from './scalar.ts';
import { member } from './structure.ts';

/** Options of {@link fromPairs} and {@link fromLines}. */
export interface NameOptions {
  /** A key to put the object under. */
  name?: string | undefined;
}

/** Options of {@link fromEnv}. */
export interface EnvOptions {
  /** The variables to read. The default is `process.env`. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
}

const SEPARATOR = /\s*[:=]\s+|[:=]|\s+/;

/**
 * Gives an object of pairs, each typed as by {@link auto}. With a name, that is the only member of an outer object.
 *
 * @shell json_foreach
 * @example
 * ```ts
 * fromPairs(Object.entries({ user: '10', online: 'yes' })); // => '{"user": 10, "online": true}'
 * fromPairs([['idle', 90]], { name: 'cpu0' }); // => '{"cpu0": {"idle": 90}}'
 * ```
 */
export function fromPairs(pairs: Iterable<readonly [string, Scalar]>, { name }: NameOptions = {}): string {
  const object = objectOf(Array.from(pairs, ([key, value]) => auto(key, value)));
  return name === undefined ? object : objectOf([member(name, object)]);
}

/**
 * Gives an object with a pair for each line that is not blank, typed as by {@link auto}. A key ends at the first `:`,
 * `=` or white space. With a name the result is itself a pair, with no outer braces.
 *
 * @shell json_readloop
 * @example
 * ```ts
 * fromLines('Port 22\nUseDNS = no\n'); // => '{"Port": 22, "UseDNS": false}'
 * fromLines('MemFree:  512 kB', { name: 'memory' }); // => '"memory": {"MemFree": "512 kB"}'
 * ```
 */
export function fromLines(text: string, { name }: NameOptions = {}): string {
  const object = fromPairs(pairsIn(text));
  return name === undefined ? object : member(name, object);
}

/**
 * Gives an object of environment variables: those named, or else all. Each is a string, or `null` as by {@link str}.
 *
 * @shell json_from_env
 * @example
 * ```ts
 * fromEnv(['PORT', 'PROXY'], { env: { PORT: '8080' } }); // => '{"PORT": "8080", "PROXY": null}'
 * ```
 */
export function fromEnv(names?: Iterable<string>, { env = process.env }: EnvOptions = {}): string {
  const variable = (name: string): string => str(name, Object.hasOwn(env, name) ? env[name] : undefined);
  return objectOf(Array.from(names ?? Object.keys(env), variable));
}

function* pairsIn(text: string): Generator<[key: string, value: string]> {
  for (const untrimmed of text.split('\n')) {
    const line = untrimmed.trim();
    const found = SEPARATOR.exec(line);
    if (found) yield [line.slice(0, found.index), line.slice(found.index + found[0].length)];
    else if (line !== '') yield [line, ''];
  }
}

function objectOf(members: readonly string[]): string {
  return `{${members.join(', ')}}`;
}
