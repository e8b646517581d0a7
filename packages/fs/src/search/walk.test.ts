import { chmodSync, rmSync, symlinkSync } from 'node:fs';
import { canonical, toBytes } from '@shellac/path';
import { bash, enterScratch, hasFault, run, scratch, script } from '@shellac/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { count, touch, walk } from '../index.ts';
import { plantAwkwardTree } from '../names.fixture.ts';

const names = (options) => Array.from(walk('.', options), ({ name }) => name);

test('it finds what find does, in the order of the bytes of each name', () => {
  enterScratch();
  plantAwkwardTree('tree');
  symlinkSync('..', 'tree/up');
  const found = bash("find tree -mindepth 1 | tr / '\\1' | LC_ALL=C sort | tr '\\1' /", { encoding: 'latin1' }).stdout;
  const walked = Array.from(walk('tree', { all: true }), ({ path }) => `${path}\n`).join('');
  expect(toBytes(walked).toString('latin1')).toBe(found);
});

test('an entry has its type and its depth', () => {
  enterScratch({ 'real/a/file': '', 'real/link': { link: 'a' }, alias: { link: 'real' } });
  bash('mkfifo real/pipe');
  expect([...walk('alias/')]).toEqual([
    { path: 'alias/a', name: 'a', type: 'directory', depth: 1 },
    { path: 'alias/a/file', name: 'file', type: 'file', depth: 2 },
    { path: 'alias/link', name: 'link', type: 'symlink', depth: 1 },
    { path: 'alias/pipe', name: 'pipe', type: 'other', depth: 1 },
  ]);
  expect([...walk('real', { maxDepth: 0 })]).toEqual([]);
});

test('a folder is read only when it is reached', () => {
  enterScratch({ 'a/': '', 'b/early': '' });
  const entries = walk('.');
  entries.next();
  rmSync('b/early');
  touch('b/late');
  expect(Array.from(entries, ({ name }) => name)).toEqual(['b', 'late']);
});

test('an unreadable folder throws, unless there is onError', () => {
  const cwd = scratch({ 'locked/file': '', open: '' });
  chmodSync(`${cwd}/locked`, 0);
  const code = `import { count } from '@shellac/fs';
    console.log(count('.'), count('.', { recursive: true, onError: (error) => console.log(error.path) }));
    try { count('.', { recursive: true }); } catch (error) { console.log(error.code); }`;
  expect(script(code, { cwd, unprivileged: true }).stdout).toBe('./locked\n2 2\nEACCES\n');
});

test('bad arguments are refused, and the empty path is not the root', () => {
  expect(() => count('')).toThrow(expect.objectContaining({ code: 'ENOENT' }));
  for (const options of [{ maxDepth: -1 }, { maxDepth: 1.5 }, { maxDepth: Number.NaN }, { type: 'f' }]) {
    expect(() => names(options)).toThrow(RangeError);
  }
  expect(() => names({ name: '[[:vowel:]]' })).toThrow(SyntaxError);
  expect(() => names({ name: '['.repeat(5000) })).toThrow('at most 4096 characters');
});

describe('names', () => {
  test('a glob matches what it does in find', () => {
    const files = ['a', 'b', 'ab', 'aab', 'bab', 'A', '1', '-', '!', ']', '[', '[a', '[]', '*', '\\', 'a\nb', 'a-b'];
    enterScratch(Object.fromEntries(files.map((name) => [name, ''])));
    const pieces = [
      'a',
      'b',
      '*',
      '*',
      '?',
      '[',
      '[!',
      ']',
      ']',
      '[a-b]',
      '[^a]',
      '[]a]',
      '[a-]',
      '\\*',
      '\\\\',
      '\\]',
    ];
    const glob = fc.array(fc.constantFrom(...pieces, '[[:upper:][:digit:]]', '[b-a]'), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(glob, (parts) => {
        const name = parts.join('');
        const { stdout } = run(['find', '.', '-mindepth', '1', '-name', name, '-printf', '%f/']);
        expect(names({ name })).toEqual(stdout.split('/').slice(0, -1).sort());
      }),
    );
  });

  test.runIf(hasFault('strayBytes'))('a name that the runtime would spoil is refused', () => {
    enterScratch({ 'sound/\ufffd': '', 'twins/\ufffd': '', 'alone/': '' });
    bash("touch twins/$'\\xff' alone/$'\\xff'; ln -s alone/$'\\xff' link");
    expect(count('sound')).toBe(1);
    const calls = [() => count('twins'), () => count('alone'), () => count('twins/\udcff'), () => canonical('link')];
    for (const call of calls) expect(call).toThrow('UTF-8');
  });

  test.skipIf(hasFault('strayBytes'))('a question mark is one character, or one stray byte', () => {
    enterScratch();
    plantAwkwardTree('.');
    expect(names({ name: 'caf?' })).toEqual(['café', 'caf\udce9']);
    expect(names({ name: '[😀-😎]' })).toEqual(['😀']);
  });

  test('many stars do not take exponential time', () => {
    enterScratch({ ['a'.repeat(250)]: '' });
    expect(names({ name: `${'*a'.repeat(100)}b` })).toEqual([]);
  });

  test('a global expression is tried afresh on each name', () => {
    enterScratch({ a1: '', a2: '', b: '' });
    expect([names({ name: /a/g }), names({ prune: [/a/g] })]).toEqual([['a1', 'a2'], ['b']]);
  });
});
