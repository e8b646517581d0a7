import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimals, finiteNumbers } from '../decimal.fixture.ts';
import { Decimal } from '../index.ts';

test.each([
  ['+010', '10'],
  ['-.50', '-0.50'],
  ['5.', '5'],
  ['-0.0', '0.0'],
  ['1.50E1', '15.0'],
  ['1.5e+3', '1500'],
  ['12e-4', '0.0012'],
  ['-0XfE', '-254'],
  ['0b1', '1'],
  [1e21, '1000000000000000000000'],
  [1.5e-7, '0.00000015'],
  [-0, '0'],
])('%j is %s', (value, text) => {
  expect(String(Decimal.from(value))).toBe(text);
});

test.each([
  '',
  '.',
  '-',
  '+-1',
  ' 1',
  '1\n',
  '1e',
  'e1',
  '.e1',
  '0x',
  '0x1.8',
  '0o8',
  '1_000',
  '1,5',
  'NaN',
  '−1',
  '１',
])('%j is malformed', (text) => {
  expect(() => Decimal.from(text)).toThrow(SyntaxError);
  expect(() => Decimal.from(text)).toThrow(JSON.stringify(text));
});

test.each([
  ['NaN', () => Decimal.from(Number.NaN)],
  ['-Infinity', () => Decimal.from(Number.NEGATIVE_INFINITY)],
  ['1e10001', () => Decimal.from('1e10001')],
  ['1e-10001', () => Decimal.from('1e-10001')],
  ['1000001', () => Decimal.from('1'.repeat(1_000_001))],
  ['-1', () => new Decimal(1n, -1)],
  ['0.5', () => Decimal.from(1).round(0.5)],
  ['1000000000', () => Decimal.from(1).round(1e9)],
  ['"up"', () => Decimal.from(1).round(0, 'up')],
  ['0.00', () => Decimal.from(1).dividedBy('0.00', 2)],
  ['310 digits', () => Decimal.from('-1e309').toNumber()],
])('a RangeError names %s', (value, call) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(value);
});

test('text and numbers both survive a round trip, and the text is JSON', () => {
  fc.assert(
    fc.property(decimals, finiteNumbers, (decimal, number) => {
      expect(Decimal.from(String(decimal))).toEqual(decimal);
      expect(JSON.parse(String(decimal))).toBe(decimal.toNumber());
      expect(Decimal.from(number).toNumber()).toBe(number + 0);
      expect(String(Decimal.from(number))).not.toMatch(/e/);
    }),
  );
});

test('subtraction undoes addition, and division undoes multiplication', () => {
  fc.assert(
    fc.property(decimals, decimals, (a, b) => {
      expect(a.plus(b).minus(b).compare(a)).toBe(0);
      expect(a.plus(b).compare(a)).toBe(Math.sign(b.toNumber()));
      if (b.coefficient !== 0n) expect(a.times(b).dividedBy(b, a.places)).toEqual(a);
    }),
  );
});

test.each(['halfEven', 'halfExpand', 'ceil', 'floor', 'trunc'])('%s rounds as Intl does', (roundingMode) => {
  fc.assert(
    fc.property(decimals, fc.nat(6), (decimal, places) => {
      const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
      const intl = new Intl.NumberFormat('en', {
        ...digits,
        roundingMode,
        useGrouping: false,
        signDisplay: 'negative',
      });
      const expected = intl.format(String(decimal));
      expect(String(decimal.round(places, roundingMode))).toBe(expected);
      expect(String(decimal.times('-0.7').dividedBy('-0.7', places, roundingMode))).toBe(expected);
    }),
  );
});

test('an odd divisor leaves no half to round to even', () => {
  const thirds = [1, 2, 4, 5, -4, -5].map((dividend) => Decimal.from(dividend).dividedBy(3, 0).toNumber());
  expect(thirds).toEqual([0, 1, 1, 2, -1, -2]);
});

test('trimming drops only zeros after the point, however many', () => {
  const trimmed = ['100', '100.0', '-1.500', '0.000', '0.010', `7.${'0'.repeat(300_000)}`].map((text) =>
    String(Decimal.from(text).trimmed()),
  );
  expect(trimmed).toEqual(['100', '100', '-1.5', '0', '0.01', '7']);
});

test('the whole part is a bigint only beyond the safe integers', () => {
  const wholes = ['-0.9', '9007199254740991.9', '-9007199254740992'].map((text) => Decimal.from(text).toInteger());
  expect(wholes).toEqual([0, 9007199254740991, -9007199254740992n]);
  expect(['2.00', '2.01'].map((text) => Decimal.from(text).isInteger())).toEqual([true, false]);
});

test('an underflow is not a negative zero', () => {
  expect(Decimal.from('-1e-400').toNumber()).toBe(0);
});

test('it is known by its tag, and refuses operators', () => {
  expect(Object.prototype.toString.call(Decimal.from(1))).toBe('[object Decimal]');
  expect(() => Decimal.from(9) < Decimal.from(10)).toThrow(TypeError);
});
