import { asLatin1, contentsOf, endingsOf } from './block.ts';
import { type Input, type Lines, rework } from './lines.ts';

/** Replaces each line by what `change` makes of it. Both are one character a byte, so any encoding survives. */
export function rewrite(input: Input, change: (content: string, ending: string) => string): Lines {
  return rework(input, async function* (blocks) {
    for await (const block of blocks) {
      const endings = endingsOf(block);
      const lines = contentsOf(block, asLatin1).map((content, at) => change(content, endings[at] as string));
      yield Buffer.from(lines.join(''), 'latin1');
    }
  });
}

/** Where the run of characters that pass `test` begins, of those just before `end`. A `RegExp` would be quadratic. */
export function runStart(text: string, end: number, test: (character: string) => boolean): number {
  let start = end;
  while (start > 0 && test(text[start - 1] as string)) start--;
  return start;
}
