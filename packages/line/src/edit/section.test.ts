import { readdirSync, readFileSync } from 'node:fs';
import { enterScratch, startScript, stateOf } from '@shellac/testing';
import { expect, test } from 'vitest';
import { count, ensureBlock } from '../index.ts';

const block = (text) => `# BEGIN app\n${text}\n# END app\n`;
const crlf = (text) => text.replaceAll('\n', '\r\n');

test.each([
  [undefined, '$& one', block('$& one')],
  ['top', 'one\r\n\r\ntwo\r\n', `top\n${block('one\n\ntwo')}`],
  [`a\n${block('old')}b`, 'new\n', `a\n${block('new')}b`],
  [crlf(`\ufeff${block('old')}`), 'one\ntwo', crlf(`\ufeff${block('one\ntwo')}`)],
  ['  # BEGIN app \n\t# END app', 'new', '  # BEGIN app \nnew\n\t# END app'],
  ['# BEGIN app2\n# END app2\n', 'new', `# BEGIN app2\n# END app2\n${block('new')}`],
  [`a\n${block('old')}b\n`, '', 'a\nb\n'],
  [block('old'), '\n', ''],
])('%j with %j becomes %j, once', async (old, text, wanted) => {
  enterScratch(old === undefined ? {} : { f: old });
  expect([await ensureBlock('f', 'app', text), readFileSync('f', 'utf8')]).toEqual([true, wanted]);
  const before = stateOf();
  expect([await ensureBlock('f', 'app', text), stateOf()]).toEqual([false, before]);
});

test.each(['# BEGIN app\nx\n', '# END app\n', '# END app\n# BEGIN app\n', block('a') + block('b')])(
  '%j is refused',
  async (old) => {
    enterScratch({ f: old });
    for (const text of ['new', '']) await expect(ensureBlock('f', 'app', text)).rejects.toThrow('it must have one');
    expect(readFileSync('f', 'utf8')).toBe(old);
  },
);

test('no file is made for no text, or for a block that could not be found again', async () => {
  enterScratch();
  expect(await ensureBlock('f', 'app', '')).toBe(false);
  await expect(ensureBlock('f', 'a\nb', 'x')).rejects.toThrow(RangeError);
  await expect(ensureBlock('f', 'app', 'x\n// END app\n', { comment: '//' })).rejects.toThrow(RangeError);
  expect(readdirSync('.')).toEqual([]);
});

test('several processes lose no block', async () => {
  const cwd = enterScratch();
  const code = `import { ensureBlock } from '@shellac/line';
    for (let n = 0; n < 16; n++) await ensureBlock('f', process.pid + '-' + (n % 8), n < 8 ? 'one' : 'one\\ntwo');`;
  await Promise.all([1, 2, 3].map(() => startScript(code, { cwd }).done));
  expect(await count({ file: 'f' })).toBe(3 * 8 * 4);
});
