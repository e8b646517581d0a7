import { type Dialect, readBracket } from './bracket.ts';
import { Scanner } from './scanner.ts';
import { type Member, setOf, WORD } from './set.ts';
import { ANY, type Tree } from './tree.ts';

const BACKSLASH = 0x5c;

/** As in bash, no glob is malformed. */
const GLOB: Dialect = {
  character: readCharacter,
  reject: () => {},
  classes: /* @__PURE__ */ new Map<string, readonly Member[]>([
    ['ascii', [[0, 0x7f]]],
    ['word', WORD],
  ]),
  collating: true,
};

export function parseGlob(source: string): Tree {
  const scanner = new Scanner(source);
  const items: Tree[] = [];
  let unclosed = false;

  const readSet = (): Tree | undefined => {
    const { at } = scanner;
    // After one unclosed `[`, any `]` is escaped or ends a class. To search again from every `[` would be quadratic.
    if (!scanner.read(unclosed ? /\[(?=:[^\]]{0,32}:\]|([.=]).\1\])/suy : /\[/y)) return undefined;
    const negated = scanner.skip('!') || scanner.skip('^');
    const members = readBracket(scanner, GLOB);
    if (members) return { kind: 'set', has: setOf(members, negated) };
    unclosed = true;
    scanner.at = at;
    return undefined;
  };

  while (!scanner.done) {
    if (scanner.read(/\*+/y)) items.push({ kind: 'repeat', item: ANY, min: 0, max: Infinity });
    else if (scanner.skip('?')) items.push(ANY);
    else items.push(readSet() ?? { kind: 'character', code: readCharacter(scanner) });
  }
  return { kind: 'sequence', items };
}

function readCharacter(scanner: Scanner): number {
  const code = scanner.next();
  return code === BACKSLASH && !scanner.done ? scanner.next() : code;
}
