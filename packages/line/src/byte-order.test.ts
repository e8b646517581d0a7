import { Readable } from 'node:stream';
import { run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sort } from './index.ts';

const sorted = async (text, options) =>
  Buffer.concat(await Readable.from(sort(Buffer.from(text, 'latin1'), options).bytes()).toArray()).toString('latin1');

test('many lines with long shared starts are in the order of sort', async () => {
  const unit = fc.constantFrom('a', '\0', '\x01', '\xff', '2026-', 'shared');
  const lines = fc.array(fc.string({ unit, maxLength: 7 }), { maxLength: 400, size: 'max' });
  const property = fc.asyncProperty(lines, fc.boolean(), fc.boolean(), async (all, reverse, unique) => {
    const text = ['first line', ...all].join('\n');
    const command = ['sort', ...(reverse ? ['-r'] : []), ...(unique ? ['-u'] : [])];
    const { stdout } = run(command, { input: Buffer.from(text, 'latin1'), encoding: 'latin1', env: { LC_ALL: 'C' } });
    expect(await sorted(text, { reverse, unique })).toBe(stdout);
  });
  await fc.assert(property, { numRuns: 60 });
});

test('no lines give none', async () => {
  expect(await sorted('')).toBe('');
});

test('equal lines keep their order, and a line may be longer than a block', async () => {
  const [mixed, long] = ['b\r\nb\nb\n'.repeat(20), `${'a'.repeat(70_000)}\n`];
  expect((await sorted(`${mixed}${long}${long}c\r`)) === `${long}${long}${mixed}c\r\n`).toBe(true);
});
