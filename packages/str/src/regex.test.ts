import { run, scratch } from '@shellac/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { differences, eachInBash, sample, textOf } from './bash.fixture.ts';
import { compilePattern, match, matchCaptures, matches, replace } from './index.ts';

const texts = textOf([...'aabbc é']);
const atoms = fc.constantFrom('a', 'b', 'c', 'é', '.', '[ab]', '[^a]', '\\w', '\\S');
const repeats = fc.constantFrom('', '', '', '*', '+', '?', '{2}', '{1,2}', '{0,2}', '{2,}', '{,3}');
const joined = (items, glue, maxLength) => fc.array(items, { minLength: 1, maxLength }).map((all) => all.join(glue));
const concat = (...parts) => fc.tuple(...parts).map((all) => all.join(''));
const branch = (atom) => joined(concat(atom, repeats), '', 3);
const group = (inside) => inside.map((source) => `(${source})`);
const patternOf = (inside) => joined(branch(fc.oneof(atoms, atoms, group(inside))), '|', 2);

// A group that can be empty is not nested, nor is such an alternative put first: glibc can then hang, or give groups
// that follow no one rule.
const solid = (atom) => concat(atoms, fc.constantFrom('', '+'), fc.oneof(fc.constant(''), branch(atom)));
const flat = patternOf(fc.oneof(branch(atoms), concat(solid(atoms), fc.constant('|'), branch(atoms))));
const nested = patternOf(joined(solid(fc.oneof(atoms, group(solid(atoms)))), '|', 2));

function isMalformed(source, syntax) {
  try {
    return !compilePattern(source, { syntax });
  } catch (error) {
    if (error instanceof SyntaxError) return true;
    throw error;
  }
}

describe('against the =~ of bash', () => {
  function compare(text, pattern, { groups = true } = {}) {
    const rows = sample(text, pattern);
    const shown = groups ? '${BASH_REMATCH[*]}' : '$BASH_REMATCH';
    const expected = eachInBash(`BASH_REMATCH=(); IFS='|'; [[ $1 =~ $2 ]]; printf %s "$?:${shown}"`, rows);
    const answer = (text, source) => {
      if (isMalformed(source)) return '2:';
      const captures = matchCaptures(text, source) ?? [];
      return `${match(text, source) ? 0 : 1}:${captures.slice(0, groups ? undefined : 1).join('|')}`;
    };
    return differences(rows, answer, expected);
  }

  test('any run of tokens is refused or matched alike', () => {
    const tokens = [...'aab.*+?|()[]^$-{},1\\', '\\b', '\\<', '\\>', '\\W', '\\s', '{1}', '[^'];
    expect(compare(textOf([...'aab- é*]1']), textOf(tokens, { maxLength: 6 }), { groups: false })).toEqual([]);
  });

  test('so is any bracket expression', () => {
    const members = [...'ac-]^\\[:.=', '[:alpha:]', '[:punct:]', '[:no:]', '[.-.]', '[=a=]'];
    const brackets = textOf(members, { maxLength: 5 }).map((inside) => `[${inside}]+`);
    // A ^ after a ] may be outside the brackets, where glibc lets it match after a newline that the match has taken.
    const sound = brackets.filter((source) => !/\].*\^/.test(source));
    expect(compare(textOf([...'abc-]^\\[:é\n']), sound)).toEqual([]);
  });

  test('but a ^ inside a pattern does not match after a newline, as POSIX has it', () => {
    expect(match('\n]', '[^c]^]+')).toBe(false);
  });

  test('the groups are the same', () => {
    expect(compare(texts, flat)).toEqual([]);
  });

  test('the match is the same where groups nest', () => {
    expect(compare(texts, nested, { groups: false })).toEqual([]);
  });

  test('back-references give the same match', () => {
    const first = fc.constantFrom('(a*)', '(.)', '(a|ab)', '(.+)', '^(.*)', '(a)?');
    const rest = textOf(['a', 'b', '.', 'a*', '.*', '\\1', '\\1', '\\1?', '\\2', '$'], { maxLength: 3 });
    const patterns = concat(first, rest);
    expect(compare(texts, patterns, { groups: false })).toEqual([]);
  });

  test('the classes hold the same characters', () => {
    const ascii = Array.from({ length: 127 }, (_, code) => String.fromCharCode(code + 1));
    const characters = [...ascii, ...'éÉßǅЖ日٣²€«😀\x85\xa0\xad\u0301\u2003\u2007\u2028\u3000\ufeff\ue000\uffff'];
    const classes = 'alnum alpha blank cntrl digit graph lower print punct space upper xdigit'.split(' ');
    const patterns = [...classes.map((name) => `[[:${name}:]]`), '\\w', '\\W', '\\s', '\\S', '\\<'];
    const rows = patterns.flatMap((pattern) => characters.map((character) => [character, pattern]));
    const expected = eachInBash('[[ $1 =~ $2 ]]; printf $?', rows);
    expect(differences(rows, (text, pattern) => (match(text, pattern) ? '0' : '1'), expected)).toEqual([]);
  });
});

describe('against sed', () => {
  const lines = textOf([...'aab*^$+(\n']);
  const basicTokens = [...'aab.*^$+?|(){}', '\\(', '\\)', '\\|', '\\+', '\\?', '\\{1,2\\}', '\\{', '[ab]', '\\.'];
  // GNU sed can mistake the `$` of `$|` and `$)` for an anchor.
  const basics = textOf(basicTokens, { minLength: 1, maxLength: 6 }).filter((source) => !/\$[|)]/.test(source));

  test.each([
    ['extended', ['-E'], fc.oneof(flat, nested)],
    ['basic', [], basics.filter((source) => !isMalformed(source, 'basic'))],
  ])('%s patterns replace alike', (syntax, flags, patterns) => {
    const rows = sample(lines, patterns);
    // Each line is tagged with its row, and the script is a command for each row.
    const script = rows.map(([, source], row) => `/^${row}:/{s///;s/${source}/X/g;s/^/${row}:/;b}`);
    const input = rows.flatMap(([text], row) => text.split('\n').map((line) => `${row}:${line}\n`));
    const expected = rows.map(() => '');
    for (let from = 0; from < rows.length; from += 250) {
      const cwd = scratch({ script: script.slice(from, from + 250).join('\n') });
      const mine = input.filter((line) => Number.parseInt(line, 10) >= from && Number.parseInt(line, 10) < from + 250);
      const { stdout } = run(['sed', ...flags, '-f', 'script'], { cwd, input: mine.join('') });
      for (const [, row, line] of stdout.matchAll(/(\d+):(.*\n)/g)) expected[row] += line;
    }
    expect(differences(rows, (text, source) => replace(`${text}\n`, source, 'X', { syntax }), expected)).toEqual([]);
  });

  test('a basic pattern that we refuse is one that sed refuses', () => {
    const rows = fc.sample(basics.filter((source) => isMalformed(source, 'basic'))).map((source) => [source]);
    expect(differences(rows, () => '1', eachInBash('sed "s/$1/X/" /dev/null; printf $?', rows))).toEqual([]);
  });
});

test.each([
  ['abcd', 'a|ab|abc', ['abc']],
  ['abcd', '(a|ab)(c|bcd)(d*)', ['abcd', 'a', 'bcd', '']],
  ['ab', '((a)|b)*', ['ab', 'b', 'a']],
  ['b', '(a*)*\\1b', ['b', '']],
  ['it is is so', '\\<(\\w+) \\1\\>', ['is is', 'is']],
  ['aa', '(\\<a)+', ['a', 'a']],
  ['a\nb', '^a[^x]b$', ['a\nb']],
  ['x😀😁', '[😀-😂]{2}$', ['😀😁']],
  ['d7', '\\d', ['d']],
  ['', '', ['']],
])('in %j, %s captures %j', (text, pattern, captures) => {
  expect(matchCaptures(text, pattern)).toEqual(captures);
  expect(matches(text, pattern)).toBe(captures[1] ?? '');
});

test.each([
  ['a(b', '( must be closed'],
  ['[a', '[ must be closed'],
  ['*a', '* must follow something to repeat'],
  ['a{2,1}', 'the lower count must come first'],
  ['a{x}', '{ must enclose a count or a range of counts'],
  ['[z-a]', 'a range must not run backwards'],
  ['[[:letter:]]', 'there is no class [:letter:]'],
  ['(a)|\\1', '\\1 must follow group 1'],
  ['a\\', 'it must not end in a lone backslash'],
  ['a{32768}', 'a count must be at most 32767'],
  ['((a{999}){999}){999}', 'it may have only 100000 parts once its repeats are written out'],
  ['((){9999}){9999}', 'it may have only 100000 parts once its repeats are written out'],
])('%s is refused: %s', (source, rule) => {
  const message = `Cannot compile a pattern: ${rule}, got ${JSON.stringify(source)}`;
  expect(() => match('', source)).toThrow(new SyntaxError(message));
});

test('deep nesting is refused before it can exhaust the stack', () => {
  expect(match('a', `${'('.repeat(250)}a${')'.repeat(250)}`)).toBe(true);
  expect(() => match('a', '('.repeat(100_000))).toThrow('may nest only 250 deep');
  expect(() => match('a', `a${'*'.repeat(100_000)}`)).toThrow('may nest only 250 deep');
});

describe('input that would hang a backtracker', () => {
  const long = 'a'.repeat(200_000);

  test('is matched', () => {
    expect(match(`${long}b`, '(a+)+$')).toBe(false);
    expect(matchCaptures(`${long}b`, '(a|aa)+(a*)*b')?.slice(1)).toEqual(['a', '']);
  });

  test('is replaced, though each match could have been a longer one', () => {
    expect(replace(long, 'a|a*b', 'x')).toBe('x'.repeat(long.length));
    expect(replace(`${long}!c`, 'a*b|c', 'x')).toBe(`${long}!x`);
  });

  test('is refused if the pattern has back-references', () => {
    expect(() => match(`${'a'.repeat(100)}!`, '^(a+)+\\1$')).toThrow(/back-references take too many steps/);
    expect(match(`${'ab cd '.repeat(50_000)}ef ef`, '\\<(\\w+) \\1\\>')).toBe(true);
  });
});

test('a pattern with more states than are remembered stays right', () => {
  const pattern = compilePattern('a[abé]{16}$');
  const lines = fc.sample(textOf([...'abé'], { minLength: 100, maxLength: 200, size: 'max' }));
  expect(lines.map(pattern.test)).toEqual(lines.map((line) => line.at(-17) === 'a'));
});

test.each([
  ['a\\.b', 'a.b', 'a.b'],
  ['', '', undefined],
  ['^GET /api', undefined, 'GET /api'],
  ['ab*(cd)ef?', undefined, 'cde'],
  ['x(yz.)+', undefined, 'yz'],
  ['warn|error', undefined, undefined],
  ['caf\udce9', undefined, 'caf'],
])('%j is the literal %j and requires %j', (source, literal, required) => {
  expect(compilePattern(source)).toMatchObject({ literal, required });
});

test('a RegExp is used as it is, whatever its lastIndex, and is not changed', () => {
  const pattern = Object.assign(/(\d)(x)?/g, { lastIndex: 9 });
  expect(match('a1', pattern)).toBe(true);
  expect(matchCaptures('a1b2', pattern)).toEqual(['1', '1', '']);
  expect(replace('a1b2', pattern, '$&')).toBe('a$&b$&');
  expect(replace('1\n2\n3', /\d\n/, '', { count: 1 })).toBe('2\n3');
  expect(replace('aAa', /a/i, '-')).toBe('---');
  expect(pattern.lastIndex).toBe(9);
});

test('replace counts over the whole text, and only literal text can span lines', () => {
  expect(replace('aa\naa', 'a', 'b', { count: 3 })).toBe('bb\nba');
  expect(replace('a\nb', 'a\nb', '-')).toBe('a\nb');
  expect(replace('a\nb', 'a\nb', '-', { syntax: 'literal' })).toBe('-');
  expect(replace('', '^', '>')).toBe('>');
  expect(replace('é😀', 'x*', '-')).toBe('-é-😀-');
});

test('a lone surrogate is a character of its own, not half of an emoji', () => {
  for (const syntax of ['extended', 'literal']) expect(replace('📩\udce9', '\udce9', 'e', { syntax })).toBe('📩e');
});

test('replace refuses an empty pattern, a bad count and an unknown syntax', () => {
  expect(() => replace('a', '', 'b')).toThrow(RangeError);
  expect(() => replace('a', /a/, 'b', { count: 0 })).toThrow('the count must be an integer, 1 or more, got 0');
  expect(() => replace('a', 'a', 'b', { syntax: 'fixed' })).toThrow('got "fixed"');
});
