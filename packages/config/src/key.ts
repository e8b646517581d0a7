import { MAX_DEPTH, TOO_DEEP } from './limits.ts';

/**
 * Where a value is: a dotted path such as `servers[0].labels."app.kubernetes.io/name"`, or an array of its names and
 * indexes. A negative index counts from the end, and `.` is the whole file. In an `env` or a `keyword` file it is the
 * whole name.
 */
export type Key = string | readonly (string | number)[];

export type Path = readonly (string | number)[];

const QUOTED = /"(?:[^"\\]|\\.)*"|'[^']*'/;

export function pathOf(key: Key): Path {
  const path = typeof key === 'string' ? split(key) : key;
  if (!Array.isArray(path) || !path.every((part) => typeof part === 'string' || Number.isSafeInteger(part))) {
    throw new TypeError(`Cannot use a key: it must be a string or an array of names and indexes, got ${String(key)}`);
  }
  if (path.length > MAX_DEPTH) throw new RangeError(`Cannot use a key: ${TOO_DEEP}, got ${path.length} parts`);
  return path;
}

/** The one name that a key stands for in a file that has no nesting, or none for the whole file. */
export function nameOf(key: Key): string | undefined {
  if (typeof key === 'string' && key !== '' && key !== '.') return key;
  const [name, ...rest] = pathOf(key);
  if (typeof name !== 'number' && rest.length === 0) return name;
  throw new RangeError(`Cannot use a key: in this format it must be one name, got ${JSON.stringify(key)}`);
}

/** A path as a key is written. */
export function spell(path: Path): string {
  const parts = path.map((part) =>
    typeof part === 'number' ? `[${part}]` : `.${/^[^.[\]"'\s]+$/.test(part) ? part : JSON.stringify(part)}`,
  );
  return parts.join('').replace(/^\./, '') || '.';
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((part, at) => part === path[at]);
}

function split(key: string): Path {
  if (key === '.') return [];
  const text = /^[.[]/.test(key) ? key : `.${key}`;
  const part = new RegExp(
    String.raw`\.?\[(-?\d{1,15})\]|\.?\[(${QUOTED.source})\]|\.(${QUOTED.source})|\.([^.[\]"'][^.[\]]*)`,
    'gy',
  );
  const found = [...text.matchAll(part)];
  if (found.map(([whole]) => whole).join('') !== text) {
    throw new SyntaxError(
      `Cannot use a key: it must be a path such as a.b[0]."c.d", got ${JSON.stringify(key)}; quote a part that is empty or has a dot or a bracket`,
    );
  }
  return found.map(([, index, bracketed, quoted = bracketed, bare]) => {
    if (quoted === undefined) return bare ?? Number(index);
    return quoted.startsWith('"') ? quoted.slice(1, -1).replace(/\\(["\\])/g, '$1') : quoted.slice(1, -1);
  });
}
