import { fromBytes } from '@shellac/path';

/**
 * A call from a bash function. It travels as words that each end in NUL:
 *
 * - `NAME=VALUE` for each variable that the command declares and the caller has set,
 * - `=COUNT KEY` and COUNT more words for each fact that an earlier try at this call asked for, the newest first,
 * - the name of the command, and its operands.
 */
export interface Request {
  variables: Record<string, string>;
  /** The variable `_shellac_notes`, which is kept apart from the caller's own. */
  notes: string | undefined;
  facts: Map<string, string[]>;
  name: string;
  words: string[];
}

export function splitWords(bytes: Uint8Array): string[] {
  return fromBytes(bytes).split('\0').slice(0, -1);
}

export function parseRequest(words: readonly string[]): Request {
  const variables: Record<string, string> = {};
  let notes: string | undefined;
  const facts = new Map<string, string[]>();
  for (let at = 0; at < words.length; ) {
    const word = words[at++] as string;
    const equals = word.indexOf('=');
    if (equals < 0) return { variables, notes, facts, name: word, words: words.slice(at) };
    if (equals > 0) {
      if (word.startsWith('_shellac_notes=')) notes = word.slice(equals + 1);
      else variables[word.slice(0, equals)] = word.slice(equals + 1);
      continue;
    }
    const key = word.slice(word.indexOf(' ') + 1);
    const end = at + Number.parseInt(word.slice(1), 10);
    if (!facts.has(key)) facts.set(key, words.slice(at, end));
    at = end;
  }
  throw new SyntaxError('A call from bash names no command');
}

/** The words that add a fact to a call, given the words of bash that make its value and their number. */
export function fact(quotedKey: string, count: string, value: string): string {
  return `"=${count} "${quotedKey} ${value}`;
}

/** The key of the fact that holds how often the call has waited for stdin, and in base64 what it has taken from it. */
export const STDIN_FACT = 'stdin';

export function takenInput(facts: Request['facts']): Buffer {
  return Buffer.from(facts.get(STDIN_FACT)?.[1] ?? '', 'base64');
}
