import { asText, type Document, Refusal } from '../document.ts';
import { nameOf } from '../key.ts';
import { MAX_VALUES, TOO_MANY } from '../limits.ts';
import { insertLines, lineEnd, nextLine, removeLines, type Span, splice } from '../lines.ts';
import { beyondLimit, malformed, type Source } from '../source.ts';
import { readWords, shellWord, type Words } from './word.ts';

/** A line `NAME=value`. */
interface Assignment extends Words {
  name: string;
  start: number;
  /** That of the value. */
  span: Span;
  isExported: boolean;
  /** Whether there are blanks around the `=`, which dotenv allows and a shell does not. */
  isSpaced: boolean;
}

const HEAD = /^[ \t]*(export[ \t]+)?([A-Za-z_][\w.-]*)([ \t]*=(?:[ \t]+(?=[^\s#]))?)/;

/** What may follow a value, or be a line by itself, and sets nothing. */
const REST = /^[ \t]*(?:;[ \t]*)?(?:export(?:[ \t]+\w+)+[ \t]*)?(?:#.*)?\r*$/s;

/** Assignments as a shell reads them, but with nothing expanded or run. Of repeated names the last counts. */
export function parseEnv(source: Source): Document {
  const { text } = source;
  const assignments = assignmentsOf(source);
  const lastOf = (name: unknown) => assignments.findLast((each) => each.name === name);
  return {
    root: new Map(assignments.map(({ name, value }) => [name, value])),
    locate: (key) => [nameOf(key) ?? []].flat(),
    stored: asText,
    isAmbiguous: ([name]) => lastOf(name)?.isLiteral === false && !lastOf(name)?.isSpaced,
    set([name], value) {
      const old = lastOf(name);
      if (old) return splice(text, old.span, shellWord(asText(value), text[old.span[0]]));
      if (!/^[A-Za-z_]\w*$/.test(String(name))) {
        throw new Refusal('a name must be letters, digits and _, and not start with a digit');
      }
      const isExported = assignments.length > 0 && assignments.every((each) => each.isExported);
      return insertLines(text, text.length, `${isExported ? 'export ' : ''}${name}=${shellWord(asText(value))}`);
    },
    remove: ([name]) =>
      removeLines(
        text,
        assignments.filter((each) => each.name === name).map(({ start, span }) => [start, span[1]]),
      ),
  };
}

function assignmentsOf(source: Source): Assignment[] {
  const { text } = source;
  const assignments: Assignment[] = [];
  for (let start = 0; start < text.length; ) {
    const [head, exported, name, equals] = HEAD.exec(text.slice(start)) ?? [];
    let end = start;
    if (head !== undefined && name !== undefined) {
      if (assignments.length === MAX_VALUES) throw beyondLimit(source, start, TOO_MANY);
      const words = readWords(source, start + head.length);
      const span: Span = [start + head.length, words.end];
      assignments.push({ ...words, name, start, span, isExported: exported !== undefined, isSpaced: equals !== '=' });
      end = words.end;
    }
    if (!REST.test(text.slice(end, lineEnd(text, end)))) {
      throw malformed(source, end, 'a line must be one NAME=value or a comment');
    }
    start = nextLine(text, end);
  }
  return assignments;
}
