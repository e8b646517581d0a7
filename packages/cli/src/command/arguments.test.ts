import { describe, expect, test } from 'vitest';
import { parseArguments } from './arguments.ts';
import { usageOf } from './syntax.ts';

const options = {
  all: ['-a|--all', ''],
  width: ['-w|--width WIDTH', ''],
  prune: ['--prune GLOB...', ''],
  system: [{ '--iec': 'iec', '--si': 'si' }, ''],
};
const parse = (line, parsing) => parseArguments({ options, operands: '[REST...]', parsing }, line.split(' '));

test.each([
  ['[TEXT] PREFIX', 'a', { text: undefined, prefix: 'a' }],
  ['[FIRST [STEP]] LAST', '1 9', { first: '1', step: undefined, last: '9' }],
  ['KEY_FILE FILE... LAST', 'a b c d', { keyFile: 'a', file: ['b', 'c'], last: 'd' }],
  ['[WORD=total|used] [PATH]', 'used', { word: 'used', path: undefined }],
  ['[WORD=total|used] [PATH]', '/srv', { word: undefined, path: '/srv' }],
])('%s binds %s', (operands, line, expected) => {
  expect(parseArguments({ operands }, line.split(' '))).toMatchObject(expected);
});

test.each([
  ['TEXT DELIM', 'a', 'missing argument DELIM'],
  ['TEXT', 'a b', 'unexpected argument "b"'],
  ['[FROM=start|end]', 'middle', 'FROM must be one of start, end, got "middle"'],
])('%s refuses %s', (operands, line, message) => {
  expect(() => parseArguments({ operands }, line.split(' '))).toThrow(message);
});

test('a command with no options refuses one only if it is always strict', () => {
  const parseWith = (strict) => parseArguments({ operands: 'HOST', parsing: { strict } }, ['-x']);
  expect(parseWith(true)).toMatchObject({ host: '-x' });
  expect(() => parseWith('always')).toThrow('unknown option "-x"');
});

describe('options', () => {
  test.each([
    ['x', {}, { all: false, width: undefined, prune: [], system: undefined }],
    ['-a -w -3 --si -x -a', {}, { all: true, width: '-3', system: 'si', rest: ['-x', '-a'] }],
    ['--si --iec', {}, { system: 'si', rest: ['--iec'] }],
    ['-- -a', {}, { all: false, rest: ['--', '-a'] }],
    ['-- -a', { dashes: true }, { verbatim: true, rest: ['-a'] }],
    ['-a', { position: 'notLast' }, { all: false, rest: ['-a'] }],
    [
      '-aw8 --prune=a --prune b -5 -a',
      { strict: true },
      { all: true, width: '8', prune: ['a', 'b'], rest: ['-5', '-a'] },
    ],
    ['x -a - -- -w', { strict: true, position: 'anywhere' }, { all: true, rest: ['x', '-', '-w'] }],
  ])('%s with %j', (line, parsing, expected) => {
    expect(parse(line, parsing)).toMatchObject(expected);
  });

  test.each([
    ['-ax', 'unknown option "-x"'],
    ['--all=yes', '--all takes no value'],
    ['-w', 'missing argument WIDTH of -w'],
  ])('%s is refused', (line, message) => {
    expect(() => parse(line, { strict: true })).toThrow(message);
  });
});

test('the usage line comes from the same declaration', () => {
  expect(usageOf('demo', { options, operands: 'TEXT [FROM=start|end]' })).toEqual([
    'demo [-a|--all] [-w|--width WIDTH] [--prune GLOB]... [--iec|--si] TEXT [start|end]',
  ]);
});
