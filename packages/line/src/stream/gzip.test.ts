import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { enterScratch, script } from '@shellac/testing';
import { expect, test } from 'vitest';
import { count, first, read, tail } from '../index.ts';

const TEXT = Array.from({ length: 200_000 }, (_, n) => `line ${(n * n) % 99_991}\n`).join('');
const PACKED = gzipSync(TEXT);
const unpacked = (file) => ({ file, decompress: true });

test('the content decides, and every member counts', async () => {
  enterScratch({ log: Buffer.concat([PACKED, gzipSync('last')]), 'plain.gz': 'a\n', short: '\x1f', empty: '' });
  expect((await read(unpacked('log')).text()) === `${TEXT}last`).toBe(true);
  expect([await first(unpacked('log')), await tail(unpacked('log'), 1).text()]).toEqual(['line 0', 'last']);
  expect(await Promise.all(['plain.gz', 'short', 'empty'].map((file) => read(unpacked(file)).text()))).toEqual([
    'a\n',
    '\x1f',
    '',
  ]);
});

test('a stream may come a byte at a time, and hold UTF-16', async () => {
  const bytes = Array.from(gzipSync(Buffer.from('\ufeffé\n', 'utf16le')), (byte) => Buffer.of(byte));
  expect(await read(Readable.from(bytes), { decompress: true }).toArray()).toEqual(['é']);
});

test('data that is cut short or damaged is an error', async () => {
  enterScratch({ cut: PACKED.subarray(0, -100), damaged: Buffer.concat([PACKED.subarray(0, -8), Buffer.alloc(8)]) });
  for (const file of ['cut', 'damaged']) await expect(count(unpacked(file))).rejects.toThrow(`Cannot unpack ${file}`);
  await expect(count(unpacked('gone'))).rejects.toMatchObject({ code: 'ENOENT' });
});

test('only padding may follow the data', async () => {
  const followed = (text) => read(Buffer.concat([gzipSync('a\n'), Buffer.from(text)]), { decompress: true }).text();
  expect(await followed('\0'.repeat(512))).toBe('a\n');
  for (const text of ['appended\n', '\0appended\n']) await expect(followed(text)).rejects.toThrow('Cannot unpack');
});

test('gzip that is not unpacked is warned of, by default once', async () => {
  const cwd = enterScratch({ log: gzipSync('a\n') });
  const warnings = [];
  await tail(read({ file: 'log' }, { onWarning: (message) => warnings.push(message) }), 1).text();
  expect(warnings).toEqual([expect.stringContaining('log is compressed')]);
  const code = `import { count } from '@shellac/line'; await count({ file: 'log' }); await count({ file: 'log' });`;
  expect(script(code, { cwd }).stderr.match(/decompress: true/g)).toHaveLength(1);
});
