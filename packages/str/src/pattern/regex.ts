import { readBracket } from './bracket.ts';
import { Scanner } from './scanner.ts';
import { isWord, type Member, setOf, WORD } from './set.ts';
import { ANY, type Assertion, atEnd, atStart, checkDepth, malformed, type Tree } from './tree.ts';

type Bounds = [min: number, max: number];

/** `RE_DUP_MAX` in glibc. */
const MAX_COUNT = 32_767;

const BOUNDARIES: Readonly<Record<string, Assertion>> = {
  b: (before, after) => isWord(before) !== isWord(after),
  B: (before, after) => isWord(before) === isWord(after),
  '<': (before, after) => !isWord(before) && isWord(after),
  '>': (before, after) => isWord(before) && !isWord(after),
};

const SHORTHANDS: Readonly<Record<string, readonly Member[]>> = { s: ['space'], S: ['space'], w: WORD, W: WORD };

/** Parses an extended or a basic regular expression. Where POSIX leaves a choice, it makes that of glibc. */
export function parseRegex(source: string, basic: boolean): Tree {
  return new Parser(source, basic).choice();
}

class Parser extends Scanner {
  readonly #basic: boolean;
  #depth = 0;
  #groups = 0;
  /** A bit for each group that a back-reference may name: those that are closed, and not in another alternative. */
  #closed = 0;

  constructor(source: string, basic: boolean) {
    super(source);
    this.#basic = basic;
  }

  choice(): Tree {
    const before = this.#closed;
    const first = this.#sequence();
    const items = [first];
    while (this.skip(this.#operator('|'))) {
      const earlier = this.#closed;
      this.#closed = before;
      items.push(this.#sequence());
      this.#closed |= earlier;
    }
    return items.length === 1 ? first : { kind: 'choice', items };
  }

  #sequence(): Tree {
    const items: Tree[] = [];
    while (!this.#atSequenceEnd()) items.push(this.#assertion(items.length === 0) ?? this.#repeated(this.#atom()));
    return { kind: 'sequence', items };
  }

  #atSequenceEnd(): boolean {
    return this.done || this.sees(this.#operator('|')) || (this.#depth > 0 && this.sees(this.#operator(')')));
  }

  #assertion(first: boolean): Tree | undefined {
    if ((first || !this.#basic) && this.skip('^')) return { kind: 'assertion', holds: atStart };
    if (this.skip('$')) {
      if (!this.#basic || this.#atSequenceEnd()) return { kind: 'assertion', holds: atEnd };
      this.at--;
    }
    const holds = BOUNDARIES[this.read(/\\([bB<>])/y)?.[1] ?? ''];
    return holds && { kind: 'assertion', holds };
  }

  #atom(): Tree {
    if (this.skip('.')) return ANY;
    if (this.skip('[')) return this.#bracket();
    if (this.skip(this.#operator('('))) return this.#group();
    const [repeat] = this.read(this.#basic ? /\\\{/y : /[*+?{]/y) ?? [];
    if (repeat) this.#fail(`${repeat} must follow something to repeat`);
    if (this.#basic && this.sees('\\)')) this.#fail('\\) must close a group');
    return this.skip('\\') ? this.#escape() : { kind: 'character', code: this.next() };
  }

  #escape(): Tree {
    if (this.done) this.#fail('it must not end in a lone backslash');
    const code = this.next();
    const letter = String.fromCodePoint(code);
    const members = SHORTHANDS[letter];
    if (members) return { kind: 'set', has: setOf(members, letter === letter.toUpperCase()) };
    if (!/[1-9]/.test(letter)) return { kind: 'character', code };
    const group = Number(letter);
    if (!(this.#closed & (1 << group))) this.#fail(`\\${group} must follow group ${group}`);
    return { kind: 'reference', group };
  }

  #bracket(): Tree {
    const negated = this.skip('^');
    const members = readBracket(this, {
      character: () => (this.read(/\[[:.=]/y) ? this.#fail('a class in brackets is malformed') : this.next()),
      reject: (rule) => this.#fail(rule),
      collating: true,
      pedantic: true,
    });
    return { kind: 'set', has: setOf(members ?? this.#fail('[ must be closed'), negated) };
  }

  #group(): Tree {
    const group = ++this.#groups;
    checkDepth(++this.#depth, this.source);
    const item = this.choice();
    if (!this.skip(this.#operator(')'))) this.#fail(`${this.#operator('(')} must be closed`);
    this.#depth--;
    if (group <= 9) this.#closed |= 1 << group;
    return { kind: 'group', item, group };
  }

  #repeated(atom: Tree): Tree {
    let item = atom;
    for (let bounds = this.#bounds(); bounds; bounds = this.#bounds()) {
      item = { kind: 'repeat', item, min: bounds[0], max: bounds[1] };
      if (this.#basic && (this.sees('*') || this.sees('\\{'))) this.#fail('a repeat must not follow another');
    }
    return item;
  }

  #bounds(): Bounds | undefined {
    if (this.skip('*')) return [0, Infinity];
    if (this.skip(this.#operator('+'))) return [1, Infinity];
    if (this.skip(this.#operator('?'))) return [0, 1];
    return this.skip(this.#operator('{')) ? this.#interval() : undefined;
  }

  #interval(): Bounds {
    const [counts, least = '', most = least] = this.read(/(\d*)(?:,(\d*))?/y) ?? [];
    if (!counts || !this.skip(this.#operator('}')))
      this.#fail(`${this.#operator('{')} must enclose a count or a range of counts`);
    const [min, max] = [Number(least), most === '' ? Infinity : Number(most)];
    if (Math.max(min, Number(most)) > MAX_COUNT) this.#fail(`a count must be at most ${MAX_COUNT}`);
    if (min > max) this.#fail('the lower count must come first');
    return [min, max];
  }

  /** How one of `( ) { } | + ?` is spelt as an operator. */
  #operator(character: string): string {
    return this.#basic ? `\\${character}` : character;
  }

  #fail(rule: string): never {
    throw malformed(rule, this.source);
  }
}
