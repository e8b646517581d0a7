import { range } from './range.ts';

/** The words that a part of a brace pattern stands for. They can be measured before any is made. */
export interface Words {
  count: number;
  /** No word is longer. */
  longest: number;
  list(): string[];
}

const SEQUENCE = /^(?:([-+]?\d+)\.\.([-+]?\d+)|([A-Za-z])\.\.([A-Za-z]))(?:\.\.([-+]?\d+))?$/;

export function literal(text: string): Words {
  const word = text.replace(/\\(.)/gs, '$1');
  return { count: 1, longest: word.length, list: () => [word] };
}

/** The words of each part in turn. */
export function anyOf(parts: readonly Words[]): Words {
  return {
    count: parts.reduce((total, { count }) => total + count, 0),
    longest: parts.reduce((most, { longest }) => Math.max(most, longest), 0),
    list: () => parts.flatMap((part) => part.list()),
  };
}

/** Each word of the first part joined to each of the second. */
export function product(heads: Words, tails: Words): Words {
  return {
    count: heads.count * tails.count,
    longest: heads.longest + tails.longest,
    list() {
      const [words, endings] = [[] as string[], tails.list()];
      for (const head of heads.list()) for (const ending of endings) words.push(head + ending);
      return words;
    },
  };
}

/** The words of `1..9`, `01..10..3` or `a..z`. As in bash, numbers that need more than 64 bits make no sequence. */
export function sequence(text: string): Words | undefined {
  const [match, from = '', to = '', fromLetter, toLetter = '', by = '1'] = SEQUENCE.exec(text) ?? [];
  if (match === undefined) return undefined;
  const first = BigInt(fromLetter ? fromLetter.charCodeAt(0) : from);
  const last = BigInt(fromLetter ? toLetter.charCodeAt(0) : to);
  if ([first, last, BigInt(by)].some((value) => BigInt.asIntN(64, value) !== value)) return undefined;

  // The ends alone decide the direction.
  const step = (BigInt(by.replace('-', '')) || 1n) * (first > last ? -1n : 1n);
  const longest = Math.max(from.length, to.length, 1);
  const width = [from, to].some((end) => /^-?0\d/.test(end)) ? longest : 0;
  const spell = (value: bigint): string => {
    if (fromLetter) return String.fromCharCode(Number(value));
    return value < 0n ? `-${String(-value).padStart(width - 1, '0')}` : String(value).padStart(width, '0');
  };
  return { count: Number((last - first) / step) + 1, longest, list: () => range(first, last, { step }).map(spell) };
}
