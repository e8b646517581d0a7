import fc from 'fast-check';
import npm from 'semver';
import { expect, test } from 'vitest';
import { semverBump, semverCompare, semverSatisfies } from '../index.ts';

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const oneOf = (...texts) => fc.constantFrom(...texts);

const digit = oneOf('0', '1', '2');
const suffix = joined(
  oneOf('', '', '', '-0', '-2', '-10', '-a', '-a.1', '-a.b', '-B', '-1a', '-rc-1'),
  oneOf('', '', '+01.b'),
);
const version = joined(oneOf('', 'v'), digit, oneOf('.'), digit, oneOf('.'), digit, suffix);
const partial = fc.oneof(
  // npm alone sees a difference between >=0.0.0 and >=v0.0.0.
  version.filter((text) => !text.startsWith('v0.0.0')),
  joined(digit, oneOf('.'), digit, oneOf('', '.x', '.*')),
  joined(digit, oneOf('', '.X', '.x.x')),
  oneOf('*', 'x'),
);
const comparator = joined(oneOf('', '=', '<', '<=', '>', '>=', '>= ', '~', '~>', '~ ', '^', '^ '), partial);
const choice = fc.oneof(comparator, joined(comparator, oneOf(' '), comparator), joined(partial, oneOf(' - '), partial));
const range = fc.oneof(choice, joined(choice, oneOf('||', ' || '), choice));

test('versions are ordered as npm orders them', () => {
  const agrees = (a, b) => expect(semverCompare(a, b)).toBe(npm.compare(a, b));
  fc.assert(fc.property(version, version, (a, b) => void agrees(a, b)));
  const kin = joined(oneOf('1.0.0'), suffix);
  fc.assert(fc.property(kin, kin, (a, b) => void agrees(a, b)));
});

test('a range holds what it does for npm', () => {
  const agrees = (versions, given) => {
    expect(versions.filter((each) => semverSatisfies(each, given) !== npm.satisfies(each, given))).toEqual([]);
  };
  fc.assert(fc.property(fc.array(version, { minLength: 50, maxLength: 50 }), range, agrees));
});

test('a bump is that of npm, and keeps a v', () => {
  const agrees = (given, part) => {
    expect(semverBump(given, part)).toBe((given[0] === 'v' ? 'v' : '') + npm.inc(given, part));
  };
  fc.assert(fc.property(version, oneOf('major', 'minor', 'patch'), agrees));
  expect(() => semverBump('1.0.0', 'huge')).toThrow(RangeError);
});

test('no digit is lost', () => {
  expect(semverCompare('1.0.0-9007199254740993', '1.0.0-9007199254740992')).toBe(1);
  expect(semverBump('1.0.9007199254740992\r\n', 'patch')).toBe('1.0.9007199254740993');
});

test.each([
  '',
  '1',
  '1.2',
  '1.2.x',
  '1.2.3.4',
  '01.2.3',
  '1.2.3-',
  '1.2.3-01',
  '1.2.3-a..b',
  '1.2.3+',
  '1.2.3+a.',
  '1.2.3-é',
])('%j is no version', (text) => expect(() => semverCompare(text, '1.0.0')).toThrow(SyntaxError));

test.each(['latest', '>=', '1.x.3', '>=1, <2', '!=1.0.0', '1 | 2', '1 - 2 - 3', '1.2-rc', '* || nope'])(
  '%j is no range',
  (text) => expect(() => semverSatisfies('1.0.0', text)).toThrow(SyntaxError),
);
