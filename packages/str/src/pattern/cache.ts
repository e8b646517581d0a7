import { Matcher } from './matcher.ts';
import type { Tree } from './tree.ts';

const CAPACITY = 64;

/** Makes a function that compiles patterns and keeps the latest, so that one in a loop is compiled once. */
export function cachedCompiler(parse: (source: string) => Tree): (source: string) => Matcher {
  const kept = new Map<string, Matcher>();
  return (source) => {
    let matcher = kept.get(source);
    if (!matcher) {
      matcher = new Matcher(parse(source), source);
      const [oldest = ''] = kept.keys();
      if (kept.size === CAPACITY) kept.delete(oldest);
      kept.set(source, matcher);
    }
    return matcher;
  };
}
