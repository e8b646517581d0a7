import { readFileSync } from 'node:fs';
import { enterScratch, inDryRun, stateOf } from '@shellac/testing';
import { expect, test } from 'vitest';
import { append, applyEdit, ensure, ensureBlock, remove } from '../index.ts';

const CHANGES = [
  [(path, o) => ensureBlock(path, 'x', 'c', o), 'set the block x in f', '+# BEGIN x', '+c', '+# END x'],
  [(path, o) => append(path, 'c', o), 'add a line to f', '+c'],
  [(path, o) => ensure(path, 'c', { after: 'a', ...o }), 'add a line to f', '+c'],
  [(path, o) => ensure(path, 'c', { replace: /[ab]/, ...o }), 'replace a line of f', '-a', '-b', '+c'],
  [(path, o) => remove(path, /[ab]/, o), 'remove lines from f', '-a', '-b'],
  [(path, o) => applyEdit(path, { kind: 'delete', lineNumber: 2 }, o), 'delete line 2 of f', '-b'],
];

test.each(CHANGES)(
  'a dry run says it once, touches nothing, and gives the real result: %s',
  async (call, action, ...lines) => {
    enterScratch({ f: 'a\nb\n' });
    const before = stateOf();
    const { result, said } = await inDryRun(() => call('f', {}));
    expect((await inDryRun(() => call('later/f', {}))).said).toMatch(/^.*depends on an earlier step.*\n$/);
    expect(stateOf()).toBe(before);
    expect(said.match(/^(\[DRY-RUN\] |[-+](?![-+])).*/gm)).toEqual([`[DRY-RUN] ${action}`, ...lines]);
    expect(await inDryRun(() => call('f', { dryRun: false }))).toEqual({ result, said: '' });
    expect(stateOf()).not.toBe(before);
  },
);

test('a dry run counts the lines of a file that is too large for a diff', async () => {
  enterScratch({ f: 'gone\nkept\n'.repeat(300_000) });
  expect(await inDryRun(() => remove('f', 'gone'))).toEqual({
    result: 300_000,
    said: '[DRY-RUN] remove lines from f\n',
  });
});

const FAR = 'filler\n'.repeat(20_000);

test.each([
  ['a\n#Port 1\nb\nPort 3\n', 'a\nPort 2\nb\n'],
  ['\ufeffPort 1\r\nb\r\n', '\ufeffPort 2\r\nb\r\n'],
  ['a\nPort 1', 'a\nPort 2'],
  ['a', 'a\nPort 2\n'],
  ['', 'Port 2\n'],
  ['Port 2\nPort 1\nPort 2\n', 'Port 2\n'],
  [`${FAR}Port 2\n${FAR}Port 1\n`, `${FAR}Port 2\n${FAR}`],
])('replace leaves the line once, where the first match was (%#)', async (old, wanted) => {
  enterScratch({ f: old });
  // The line itself does not match.
  const call = () => ensure('f', 'Port 2', { replace: /^#?Port [13]/ });
  expect([await call(), readFileSync('f', 'utf8')]).toEqual([true, wanted]);
  const before = stateOf();
  expect([await call(), stateOf()]).toEqual([false, before]);
});

test('replace refuses what would match every line, and a second place', async () => {
  await expect(ensure('f', 'a', { replace: '' })).rejects.toThrow(RangeError);
  await expect(ensure('f', 'a', { replace: 'a', lineNumber: 1 })).rejects.toThrow(TypeError);
});
