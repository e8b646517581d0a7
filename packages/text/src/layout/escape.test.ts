import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stripAnsi, stripAnsiChunks, width } from '../index.ts';

test.each([
  ['a string of several lines', '\x1bPq#0\n~~\n\x1b\\'],
  ['APC, PM and SOS', '\x1b_a\x07b\x1b\\\x1b^c\x1b\\\x1bXd\x1b\\'],
  ['a sequence wrapped for tmux', '\x1bPtmux;\x1b\x1b]52;c;YQ==\x07\x1b\\'],
  ['short sequences', '\x1bc\x1b7\x1b#8\x1b(B'],
  ['an intermediate byte', '\x1b[2 q'],
])('%s is removed and takes no room', (_, sequence) => {
  expect([stripAnsi(`a${sequence}b`), width(`a${sequence}b`)]).toEqual(['ab', 2]);
});

test('a string that never ends does not swallow the text', () => {
  expect(stripAnsi('\x1b]0;lost \x1b[1mbold')).toBe('0;lost bold');
});

test('it does not matter where the chunks end', () => {
  const chunk = fc.string({ unit: fc.constantFrom(...'\x1b\x1b\x1b[]P\\\x07m1 (\né'), maxLength: 4 });
  fc.assert(
    fc.property(fc.array(chunk), (chunks) => {
      expect([...stripAnsiChunks(chunks)].join('')).toBe(stripAnsi(chunks.join('')));
    }),
    { numRuns: 5000 },
  );
});

test('an image in many small chunks is removed, and a string with no end is not held for ever', () => {
  const payload = Array(50_000).fill('x'.repeat(100));
  expect([...stripAnsiChunks(['a\x1b]1337;', ...payload, '\x1b', '\\b'])]).toEqual(['a', 'b']);
  function* endless() {
    yield '\x1bP';
    for (;;) yield 'x'.repeat(65_536);
  }
  expect(stripAnsiChunks(endless()).next().value.slice(0, 2)).toBe('xx');
});

test.each(['\x1b]', '\x1bP\x1b', '\x1b[1', '\x1b '])('many of %j take linear time', (opening) => {
  expect(stripAnsi(`${opening.repeat(300_000)}\nend`).endsWith('end')).toBe(true);
});
