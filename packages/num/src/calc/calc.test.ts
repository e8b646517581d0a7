import { installed, run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calc, Decimal } from '../index.ts';

const literals = fc.stringMatching(/^(?:\d{1,12}|\d{0,3}\.\d{1,8}|\d\.)$/);

/** Expressions that have a value. They leave out the root of exactly 1, for which GNU bc ignores the scale. */
function expressions(operators) {
  const nonZero = literals.filter((literal) => Number(literal) !== 0);
  return fc.letrec((tie) => ({
    operand: fc.oneof(
      { maxDepth: 3 },
      literals,
      tie('chain').map((inner) => `(${inner})`),
      tie('chain').map((inner) => `- (${inner})`),
      tie('chain').map((inner) => `sqrt((${inner})^2 + 2)`),
      fc
        .tuple(fc.constantFrom('', '-'), nonZero, fc.integer({ min: -4, max: 6 }))
        // GNU bc may cut these to a negative zero, which it takes to be less than 0.
        .filter(([sign, base, power]) => !(sign && Number(base) < 1 && power % 2 === 1))
        .map(([a, b, c]) => `${a}${b}^${c}`),
    ),
    link: fc.oneof(
      fc.tuple(fc.constantFrom('+', '-', '*', '*', '<', '<=', '>', '>=', '==', '!='), tie('operand')),
      fc.tuple(fc.constantFrom(...operators), nonZero),
    ),
    chain: fc.tuple(tie('operand'), fc.array(tie('link'), { maxLength: 3 })).map((parts) => parts.flat(2).join(' ')),
  })).chain;
}

test.skipIf(!installed('bc')).each([
  [0, ['/', '%']],
  [3, ['/']],
  [20, ['/']],
  [150, ['/']],
])('at scale %i every digit and every trailing zero is that of bc', (scale, operators) => {
  const sample = fc.sample(expressions(operators), 3 * fc.readConfigureGlobal().numRuns);
  const input = `scale=${scale}\n${sample.join('\n')}\n`;
  const { stdout, stderr } = run(['bc', '-l'], { input, env: { BC_LINE_LENGTH: '0' } });
  expect(stderr).toBe('');
  const lines = stdout.trimEnd().split('\n');
  const ours = sample.map((expression) => calc(expression, { scale, decimal: true }));
  expect(ours.map((value, at) => [sample[at], value.coefficient === 0n ? '0' : String(value)])).toEqual(
    lines.map((line, at) => [sample[at], String(Decimal.from(line))]),
  );
});

test('a power of a negative number that is cut to nothing equals zero', () => {
  expect(calc('-.035^5 == 0', { scale: 3 })).toBe('1');
});

test('a root is the greatest that fits, on both sides of a perfect square', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 600 }).chain((bits) => fc.bigInt(1n, 2n ** BigInt(bits))),
      (root) => {
        const roots = [-1n, 0n, 2n * root].map((offset) => calc(`sqrt(${root * root + offset})`, { scale: 0 }));
        expect(roots).toEqual([root - 1n, root, root].map(String));
      },
    ),
  );
});

test.each([
  [' scale = 1 ; 2/3', '0.6'],
  ['2^(4/2)', '4'],
  ['2^-1^2', '2'],
  ['1 - -+-1', '0'],
  ['-sqrt (4)^2', '4'],
  ['7.5 % -2', '1.5'],
  ['0^0', '1'],
  ['1.0^(10^100)', '1'],
  ['-1^(10^100 + 1)', '-1'],
  ['0^(10^400)', '0'],
  ['10^999999 / 10^999998', '10'],
])('%s is %s', (expression, result) => {
  expect(calc(expression, { scale: 5 })).toBe(result);
});

test('depth does not overflow the stack', () => {
  const depth = 100_000;
  expect(calc(`${'(1+'.repeat(depth)}0${')'.repeat(depth)}`)).toBe(String(depth));
  expect(calc(`${'-'.repeat(depth)}2${'^1'.repeat(depth)}`)).toBe('2');
});

test.each([
  ['', 'a number must come at the end'],
  ['scale=2;', 'a number must come at the end'],
  ['(1', 'a closing parenthesis must come at the end'],
  ['1)', 'an operator must come at character 2, got ")"'],
  ['()', 'a number must come at character 2, got ")"'],
  ['scale=2; 1 2', 'an operator must come at character 12, got "2"'],
  ['1.2.3', 'got ".3"'],
  ['1e3', 'got "e3"'],
  ['1,5', 'got ","'],
  ['2(3)', 'got "("'],
  ['1 = 1', 'got "="'],
  ['sqrt 4', 'got "sqrt"'],
  ['1 constructor 1', 'got "constructor"'],
  ['1/0 +', 'at the end'],
])('%j is malformed', (expression, message) => {
  expect(() => calc(expression)).toThrow(SyntaxError);
  expect(() => calc(expression)).toThrow(message);
});

test.each([
  ['1 % 0.0', 'zero'],
  ['0^-1', 'zero'],
  ['sqrt(-0.01)', 'negative'],
  ['4^0.5', 'whole'],
  ['scale=10001; 1', 'scale'],
  ['scale=-1; 1', 'scale'],
  ['10^1000000', '1000000 digits'],
  ['9^9^9', '1000000 digits'],
  ['2^-(10^400)', '1000000 digits'],
  ['0.1^99999999', '1000000 digits'],
  ['2^3000000 * 2^3000000', '1000000 whole digits'],
])('%s is out of range', (expression, message) => {
  expect(() => calc(expression)).toThrow(RangeError);
  expect(() => calc(expression)).toThrow(message);
});
