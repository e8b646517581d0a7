import { isUtf8 } from 'node:buffer';
import { mkdirSync, symlinkSync } from 'node:fs';
import { enterScratch, hasFault } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonical, fromBytes, isDirectory, toBytes } from './index.ts';

const edges = fc.constantFrom(0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5);

test('any bytes survive the round trip', () => {
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), fc.array(edges)), (values) => {
      const bytes = Buffer.from(values);
      expect(toBytes(fromBytes(bytes))).toEqual(bytes);
      expect(fromBytes(bytes).isWellFormed()).toBe(isUtf8(bytes));
    }),
  );
});

test('valid text beside a stray byte is decoded as usual', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(fromBytes(Buffer.concat([Buffer.from(text), Buffer.of(0xff)]))).toBe(`${text}\udcff`);
    }),
  );
});

test.skipIf(hasFault('strayBytes'))('a name that is not UTF-8 can be tested and resolved', () => {
  const root = enterScratch();
  const latin1 = Buffer.from('café', 'latin1');
  mkdirSync(latin1);
  symlinkSync(latin1, 'link');
  expect(isDirectory(fromBytes(latin1))).toBe(true);
  expect(canonical('link')).toBe(`${root}/caf\udce9`);
  expect(canonical('link/new', { allowMissing: true })).toBe(`${root}/caf\udce9/new`);
});
