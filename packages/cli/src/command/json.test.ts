import { Decimal } from '@shellac/num';
import { expect, test } from 'vitest';
import { toJson } from './json.ts';

class Mount {
  path = '/';
}

test.each([
  [2n ** 64n, '18446744073709551616'],
  [undefined, 'null'],
  [new Date(0), '"1970-01-01T00:00:00.000Z"'],
  [Uint8Array.of(0, 0xff, 0xfe).subarray(1), '"//4="'],
  [Decimal.from('-0.10000000000000000001'), '-0.10000000000000000001'],
  [{ [Symbol.toStringTag]: 'Decimal', toString: () => '1.50' }, '1.50'],
  [new Map([['a', new Set([1n])]]), '[["a",[1]]]'],
  [new Mount(), '{"path":"/"}'],
  [JSON.parse('{"__proto__":1}'), '{"__proto__":1}'],
  ['caf\udce9', '"caf\\udce9"'],
])('result %# has its form at any depth', (value, json) => {
  expect(toJson(value)).toBe(`${json}\n`);
  expect(toJson({ value, items: [value].values() })).toBe(`{"value":${json},"items":[${json}]}\n`);
});

test.each([Number.NaN, Promise.resolve(1), (async function* () {})(), /a/])('result %# has no form', (value) => {
  expect(() => toJson({ value })).toThrow('Cannot write JSON');
});
