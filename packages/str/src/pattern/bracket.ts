import { Scanner } from './scanner.ts';
import { type CharacterSet, isClassName, type Member, setOf } from './set.ts';

/** How one kind of bracket expression differs from the others. */
export interface Dialect {
  /** Reads one character, with whatever escapes the dialect has. */
  character(scanner: Scanner): number;
  /** Is told the rule that a member breaks. If it returns, that member matches nothing. */
  reject(rule: string): void;
  /** Classes besides those of POSIX. */
  classes?: ReadonlyMap<string, readonly Member[]>;
  /** Whether `[.x.]` and `[=x=]` stand for `x`. */
  collating?: boolean;
  /** Whether it is a fault for a `-` that makes no range to be neither first nor last. */
  pedantic?: boolean;
}

const CLASS = /\[:([^\]]{0,32}?):\]/y;
const SYMBOL = /\[\.(.)\.\]/suy;
const EQUIVALENT = /\[=(.)=\]/suy;

/** Reads from just inside a bracket expression to past its `]`, or gives `undefined` if it has none. */
export function readBracket(scanner: Scanner, dialect: Dialect): Member[] | undefined {
  const members = readMembers(scanner, dialect, () => scanner.done || scanner.sees(']'));
  return scanner.skip(']') ? members : undefined;
}

/** Parses a set that is written as the inside of a bracket expression. */
export function parseSet(source: string, character: Dialect['character']): CharacterSet {
  const scanner = new Scanner(source);
  const reject = (rule: string): never => {
    throw new RangeError(`Cannot read a set: ${rule}, got ${JSON.stringify(source)}`);
  };
  return setOf(readMembers(scanner, { character, reject }, () => scanner.done));
}

function readMembers(scanner: Scanner, dialect: Dialect, atEnd: () => boolean): Member[] {
  const members: Member[] = [];
  // The first character is a member even if it is a `]`.
  for (let more = !scanner.done; more; more = !atEnd()) {
    members.push(...(readClass(scanner, dialect) ?? readRange(scanner, dialect, atEnd)));
    if (dialect.pedantic && skipInnerDash(scanner, atEnd)) {
      dialect.reject('a - in brackets must be first, last or in a range');
    }
  }
  return members;
}

function readClass(scanner: Scanner, dialect: Dialect): readonly Member[] | undefined {
  const code = dialect.collating ? scanner.read(EQUIVALENT)?.[1]?.codePointAt(0) : undefined;
  if (code !== undefined) return [[code, code]];
  const name = scanner.read(CLASS)?.[1];
  if (name === undefined) return undefined;
  const members = isClassName(name) ? [name] : dialect.classes?.get(name);
  if (!members) dialect.reject(`there is no class [:${name}:]`);
  return members ?? [];
}

function readRange(scanner: Scanner, dialect: Dialect, atEnd: () => boolean): Member[] {
  const first = readCharacter(scanner, dialect);
  const last = skipInnerDash(scanner, atEnd) ? readCharacter(scanner, dialect) : first;
  if (last < first) dialect.reject('a range must not run backwards');
  return [[first, last]];
}

function readCharacter(scanner: Scanner, dialect: Dialect): number {
  return (dialect.collating ? scanner.read(SYMBOL)?.[1]?.codePointAt(0) : undefined) ?? dialect.character(scanner);
}

/** Moves past a `-` that is not the last member. */
function skipInnerDash(scanner: Scanner, atEnd: () => boolean): boolean {
  if (!scanner.skip('-')) return false;
  if (!atEnd()) return true;
  scanner.at--;
  return false;
}
