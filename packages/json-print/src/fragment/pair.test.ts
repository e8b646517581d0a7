import fc from 'fast-check';
import { expect, test } from 'vitest';
import { auto, bool, num, sanitise, str, timestamp, valArr } from '../index.ts';
import { anyText } from '../json.fixture.ts';

const numberLike = fc.string({ unit: fc.constantFrom(...'0015.-+e "'), maxLength: 6 });
const parsePair = (pair) => JSON.parse(`{${pair}}`);

test('any key and text come back from JSON.parse', () => {
  fc.assert(
    fc.property(anyText, anyText, (key, text) => {
      expect(Object.entries(parsePair(str(key, text)))).toEqual([[sanitise(key), text || null]]);
    }),
  );
});

test('a guess is valid JSON, and keeps the value of a number', () => {
  fc.assert(
    fc.property(numberLike, (text) => {
      const [element] = parsePair(valArr('k', [text])).k;
      expect(element).toBe(typeof element === 'number' ? Number(text) : text);
      const { k: guess } = parsePair(auto('k', text));
      if (typeof element === 'number') expect(Math.abs(guess - element)).toBeLessThan(0.00501);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 10 },
  );
});

test.each([
  ['-000', '0'],
  ['+00.', '0'],
  ['-007.', '-7'],
  [" ' 12 ' ", '12'],
  ['"null"', 'null'],
  ['-.5', '-0.50'],
  ['+01.005', '1.00'],
  ['1.015', '1.02'],
  ['0.12500000000000000000001', '0.13'],
  ['99999999999999999999.995', '100000000000000000000.00'],
  ['-1.2345E+3', '-1.2345E+3'],
  [1e21, '1e+21'],
  [-0, '0'],
  [undefined, 'null'],
])('num writes %o as %s', (value, json) => {
  expect(num('k', value)).toBe(`"k": ${json}`);
});

test.each(['.', '-', '+1e3', '01e3', '1.e3', '0x10', '1 2', '1\n2', 'NaN', '"1', 'NULL'])('num refuses %j', (value) => {
  const message = `Cannot write "k": its value is not a number, got ${JSON.stringify(value)}`;
  expect(() => num('k:', value)).toThrow(new TypeError(message));
});

test('a value is taken as its text, but a number stays a number', () => {
  expect([str('k', 1), str('k', false), str('k', null), bool('k', true), bool('k', ' "No" ')].join()).toBe(
    '"k": "1","k": "false","k": null,"k": true,"k": false',
  );
  expect([auto('k', 1e-7), auto('k', '1e-7'), auto('k', 5n), auto('k', true), auto('k', undefined)].join()).toBe(
    '"k": 1e-7,"k": "1e-7","k": 5,"k": true,"k": null',
  );
  expect(valArr('k', new Set([1e21, '1e21', -5n, false, '"1"']))).toBe('"k": [1e+21,"1e21",-5,false,"\\"1\\""]');
});

test('only one pair of quotes is dropped', () => {
  expect(auto(`"'k'"`, `"'1'"`)).toBe(`"'k'": "'1'"`);
});

test.each([str, num, auto, (key, value) => valArr(key, [value])])('what is no scalar is refused: %#', (pair) => {
  expect(() => pair('k', Number.NaN)).toThrow(RangeError);
  expect(() => pair('k', -1 / 0)).toThrow(RangeError);
  expect(() => pair('k', new Date())).toThrow('got an instance of Date');
});

test('a timestamp is rounded down, and needs a valid date', () => {
  expect(parsePair(timestamp(new Date(1999)).slice(1))).toEqual({ timestamp: { utc_epoch: 1 } });
  expect(() => timestamp(new Date('never'))).toThrow(RangeError);
});

test('long runs of one character are read in one pass', () => {
  const [zeros, blanks] = ['0'.repeat(400_000), ' '.repeat(1e6)];
  expect(auto(`a${blanks}b${blanks}`, `${zeros}x`)).toBe(`"a${blanks}b": "${zeros}x"`);
  expect(num('k', `${zeros}.${zeros}`)).toBe('"k": 0.00');
});
