type Test = (text: string) => boolean;

/** A step of a glob: a test of one character, or a star. */
type Step = Test | '*';

const MAX_LENGTH = 4096;

/** A bracket expression, or else one character with its backslash. A `]` that comes first is a member. */
const TOKEN = /\[(?:([!^])|(?![!^]))((?:\]|(?!\]))(?:\[:\w+:\]|\\.|[^\]\\])*)\]|\\?(.)/gsu;
const MEMBER = /\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gsu;

const CLASSES: Readonly<Record<string, string>> = {
  alnum: '[\\p{Alphabetic}\\p{Nd}]',
  alpha: '\\p{Alphabetic}',
  blank: '[\\t\\p{Zs}]',
  cntrl: '\\p{Cc}',
  digit: '\\d',
  graph: '[^\\s\\p{Cc}]',
  lower: '\\p{Lowercase}',
  print: '\\P{Cc}',
  punct: '[\\p{P}\\p{S}]',
  space: '\\s',
  upper: '\\p{Uppercase}',
  xdigit: '[\\da-fA-F]',
};

/** Makes the test of a name. A string is a glob for all of it, and an expression may match any part. */
export function nameTest(pattern: string | RegExp): Test {
  // Unlike `test`, `search` keeps no position from one name to the next.
  if (typeof pattern !== 'string') return (name) => name.search(pattern) >= 0;
  checkLength(pattern);
  const steps = Array.from(pattern.matchAll(TOKEN), stepOf);
  return (name) => matches(steps, [...name]);
}

export function checkLength(pattern: string): void {
  if (pattern.length <= MAX_LENGTH) return;
  throw new RangeError(`Cannot read a glob: it must have at most ${MAX_LENGTH} characters, got ${pattern.length}`);
}

function stepOf([token, negation, members, literal]: RegExpMatchArray): Step {
  if (token === '*') return '*';
  if (token === '?') return () => true;
  if (members === undefined) return (character) => character === literal;
  const tests = Array.from(members.matchAll(MEMBER), memberTest);
  return (character) => tests.some((test) => test(character)) === (negation === undefined);
}

function memberTest([member, className, first = '', last = first]: RegExpMatchArray): Test {
  const code = (character: string) => character.codePointAt(0) as number;
  if (className === undefined) return (character) => code(character) >= code(first) && code(character) <= code(last);
  if (!Object.hasOwn(CLASSES, className)) {
    throw new SyntaxError(`Cannot read a glob: a class must be one of POSIX, got ${JSON.stringify(member)}`);
  }
  const expression = new RegExp(CLASSES[className] as string, 'u');
  return (character) => expression.test(character);
}

/** A later star can take whatever an earlier one could, so only the last is ever tried again. */
function matches(steps: readonly Step[], name: readonly string[]): boolean {
  let [step, at] = [0, 0];
  let star: { step: number; at: number } | undefined;
  while (at < name.length) {
    const test = steps[step];
    if (test === '*') star = { step: ++step, at };
    else if (test?.(name[at] as string)) [step, at] = [step + 1, at + 1];
    else if (star) [step, at] = [star.step, ++star.at];
    else return false;
  }
  return steps.slice(step).every((rest) => rest === '*');
}
