import { toBytes } from '@shellac/path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Input } from './input.ts';

/** An input that comes in chunks of at most `limit` bytes, and shows what has not been read. */
function inputOf(bytes, limit = Number.POSITIVE_INFINITY) {
  const source = {
    name: 'sample',
    rest: Buffer.from(bytes),
    *read(size) {
      while (source.rest.length > 0) {
        const chunk = source.rest.subarray(0, Math.min(size, limit));
        source.rest = source.rest.subarray(chunk.length);
        yield chunk;
      }
    },
  };
  return Object.assign(new Input(source), { unread: () => source.rest.toString() });
}

const limits = fc.integer({ min: 1, max: 9 });

test('lines keep every byte, however the input is cut', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(0, 10, 13, 65, 0xe2, 0x80, 0xa8, 0xff)), limits, (bytes, limit) => {
      const lines = [...inputOf([...bytes, 10], limit).lines()];
      expect([...toBytes(`${lines.join('\n')}\n`)]).toEqual([...bytes, 10]);
      expect(lines).toEqual([...inputOf([...bytes, 10]).lines()]);
    }),
  );
});

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('records are the same in %s, with any line ending', (_, encode) => {
  const records = fc.array(fc.string({ unit: fc.constantFrom('a', 'é', '😀', ' ', '\u2028'), minLength: 1 }));
  fc.assert(
    fc.property(records, fc.constantFrom('\n', '\r\n'), fc.boolean(), limits, (lines, ending, ended, limit) => {
      const text = lines.join(ending) + (ended && lines.length > 0 ? ending : '');
      expect([...inputOf(encode(text), limit).records()]).toEqual(lines);
    }),
  );
});

test.each([
  [Buffer.from('1\n2\n', 'utf16le'), 'UTF-16 without a byte order mark'],
  ['1\n2\0', 'sample, line 2: a NUL byte'],
  ['0\n1\r2\r', 'sample, line 2: a carriage return inside the line'],
  [[0xff, 0xfe, 0, 0, 49, 0, 0, 0], 'got UTF-32'],
  [[0xff, 0xfe, 49], 'not valid UTF-16'],
])('records refuse %j', (bytes, message) => {
  expect(() => [...inputOf(bytes).records()]).toThrow(message);
});

test('the first record leaves the rest unread', () => {
  const input = inputOf('5\nrest\n');
  expect([input.firstRecord(), input.unread()]).toEqual(['5', 'rest\n']);
});
