import { PassThrough } from 'node:stream';
import { enterScratch } from '@shellac/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { behead, grep, head, least, listing, lncount, nl } from './index.ts';

test('the functions agree on what a line is', () => {
  enterScratch({ f: 'a\r\n\nb\rc' });
  expect(nl('f').map(({ text }) => text)).toEqual(['a', '', 'b\rc']);
  expect(grep('f', '\r')).toEqual([{ number: 3, text: 'b\rc' }]);
  expect(lncount('f')).toBe(3);
  for (const count of [0, 1, 3, 4]) expect([...head('f', count), ...behead('f', count)]).toEqual(['a', '', 'b\rc']);
  for (const call of [() => head('f', -1), () => behead('f', 0.5), () => grep('f', '')])
    expect(call).toThrow(RangeError);
});

test('a search does not look at the numbers', async () => {
  expect(await listing('a\n1: b\n', '1: ').text()).toBe('0002: 1: b\n');
});

test.each([
  ['stops at q, and leaves the stream of answers open', (input) => input.write('\nq\n'), 4, 2],
  ['goes on without pauses when the answers run out', (input) => input.end(), 7, 1],
])('least %s', async (_, answer, shown, prompts) => {
  enterScratch({ f: 'x\n'.repeat(7) });
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => stderr.mockRestore());
  const [input, output] = [new PassThrough(), new PassThrough()];
  answer(input);
  await least('f', { pageLines: 2, input, output });
  expect((await output.end().toArray()).join('').match(/^000\d: x$/gm)).toHaveLength(shown);
  expect(stderr.mock.calls.filter(([text]) => text.includes('quit'))).toHaveLength(prompts);
  expect(input.readable).toBe(shown < 7);
});
