import { bash, isNode, scratch } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { count } from './index.ts';

const PAGE = 64 * 1024;

test('the count of a long chunk is that of its bytes, whatever its length and offset', async () => {
  // 0x8a is an LF but for its top bit.
  const unit = fc.array(fc.constantFrom(0x0a, 0x0d, 0x8a, 0x61, 0), { minLength: 1, maxLength: 40 });
  const length = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: -17, max: 17 }));
  await fc.assert(
    fc.asyncProperty(unit, length, fc.nat(15), async (bytes, [pages, more], offset) => {
      const chunk = Buffer.alloc(offset + pages * PAGE + more, Buffer.from(bytes)).subarray(offset);
      fc.pre(bytes.includes(0x0a) && !/^\0?([^\0]\0){3}/.test(chunk.toString('latin1', 0, 8)));
      const endings = chunk.filter((byte) => byte === 0x0a).length;
      expect(await count(chunk)).toBe(endings + Number(chunk.at(-1) !== 0x0a));
    }),
  );
});

test.skipIf(!isNode).each([
  ['with no WebAssembly', 'export NODE_OPTIONS=--jitless'],
  ['with few addresses', 'ulimit -v 4000000'],
])('the count is the same %s', (_, setup) => {
  const cwd = scratch({ log: 'a line\n'.repeat(PAGE) });
  expect(bash(`${setup}; shellac line_count log`, { cwd })).toMatchObject({ status: 0, stdout: `${PAGE}\n` });
});
