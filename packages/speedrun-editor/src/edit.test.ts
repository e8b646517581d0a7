import { enterScratch, inDryRun, stateOf } from '@shellac/testing';
import { expect, test } from 'vitest';
import { addbang, addln, bootstrap, chln, chmod, cled, cp, insln, mv, rm, rmln } from './index.ts';

test.each([
  [(o) => addln('f', 'b', o), 'add a line to f', '+b'],
  [(o) => chln('f', 1, 'b', o), 'replace line 1 of f', '-a', '+b'],
  [(o) => insln('f', 1, 'b', o), 'insert line 1 of f', '+b'],
  [(o) => rmln('f', 1, o), 'delete line 1 of f', '-a'],
  [(o) => cled('g', ['b\n', 'c\n'], o), 'create g', '+b', '+c'],
  [(o) => addbang('g', undefined, o), 'create g', '+#!/bin/sh'],
  [(o) => cp('f', 'g', o), 'copy f to g', '+a'],
  [(o) => mv('f', 'g', o), 'move f to g'],
  [(o) => rm('f', o), 'remove f'],
  [(o) => chmod('f', 'u+x', o), 'give f mode u+x'],
  [(o) => bootstrap('kit', o), 'write the kit into kit'],
])('a dry run says it once, touches nothing, and gives the real result: %s', async (call, action, ...lines) => {
  enterScratch({ f: 'a\n' });
  const before = stateOf();
  const { result, said } = await inDryRun(() => call({}));
  expect(stateOf()).toBe(before);
  expect(said.match(/^(\[DRY-RUN\] |[-+](?![-+])).*/gm)).toEqual([`[DRY-RUN] ${action}`, ...lines]);
  expect(await inDryRun(() => call({ dryRun: false }))).toEqual({ result, said: '' });
  expect(stateOf()).not.toBe(before);
});

test.each([
  () => chln('f', 1, ''),
  () => cled('d/f', ''),
  () => cp('f', 'g'),
  () => mv('f', 'g'),
  () => rm('f'),
  () => chmod('f', 0),
])('a dry run goes on without the file: %s', async (call) => {
  enterScratch();
  expect((await inDryRun(call)).said).toContain('depends on an earlier step');
  expect(call).toThrow('ENOENT');
});

test('an edit that is asked for its result gives it in silence', async () => {
  enterScratch({ f: 'a\n' });
  expect(await inDryRun(() => String(addln('f', 'b', { dryRun: true })))).toEqual({ result: 'a\nb\n', said: '' });
});
