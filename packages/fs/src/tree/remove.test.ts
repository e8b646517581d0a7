import { existsSync, lutimesSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { canIsolate, enterScratch, run, runtimeCommand, script, startScript, stateOf } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { move, prune, remove } from '../index.ts';
import { plantAwkwardTree } from '../names.fixture.ts';

const recursive = true;
const LIBRARY = `${import.meta.dirname}/../../dist/index.js`;

describe('remove', () => {
  test('follows no symlink, and a second call touches nothing', () => {
    enterScratch({ 'keep/f': '', 'tree/link': { link: '../keep' }, now: { link: 'keep' }, dangling: { link: 'gone' } });
    plantAwkwardTree('tree');
    const all = () => ['tree', 'now/', 'dangling', 'keep/f/below'].map((path) => remove(path, { recursive }));
    expect([all(), readdirSync('.'), readdirSync('keep')]).toEqual([[true, true, true, false], ['keep'], ['f']]);
    const before = stateOf();
    expect([all(), stateOf()]).toEqual([Array(4).fill(false), before]);
    expect(() => remove('keep')).toThrow('EISDIR');
  });

  test('takes read-only folders, and a tree deeper than the longest path', () => {
    const code = `import { execSync } from 'node:child_process'; import { remove } from '@shellac/fs';
      execSync('mkdir -p tree/a tree/' + ('x'.repeat(200) + '/').repeat(30) + '; touch tree/a/f; chmod 500 tree/a');
      console.log(remove('tree', { recursive: true }));`;
    expect([script(code, { cwd: enterScratch(), unprivileged: true }).stdout, readdirSync('.')]).toEqual([
      'true\n',
      [],
    ]);
  });

  test('by several processes at once does not fail', async () => {
    const cwd = enterScratch(Object.fromEntries(Array.from({ length: 900 }, (_, n) => [`tree/${n % 90}/${n}`, ''])));
    const code = `import { remove } from '@shellac/fs'; remove('tree', { recursive: true });`;
    const outcomes = await Promise.all([1, 2, 3].map(() => startScript(code, { cwd }).done));
    expect([outcomes.map(({ stderr }) => stderr), readdirSync('.')]).toEqual([['', '', ''], []]);
  });
});

describe('the guards', () => {
  test('refuse names that are not an entry', () => {
    const root = enterScratch({ 'a/b/c/': '' });
    process.chdir('a/b');
    for (const path of ['', '.', '..', './', 'c/..', 'c/./']) {
      expect(() => remove(path, { recursive })).toThrow(RangeError);
      expect(() => move(path, `${root}/new`)).toThrow(RangeError);
    }
    expect(existsSync('c')).toBe(true);
  });

  const attempts = (...calls) =>
    `import * as fs from '${LIBRARY}'; const recursive = true;
    for (const call of [${calls.map((call) => `() => fs.${call}`)}])
      try { console.log(call()); } catch ({ message }) { console.log(/root folder|home folder|mount/.exec(message)?.[0] ?? message); }`;

  test('refuse the home folder by any name, and what holds it', () => {
    const cwd = enterScratch({
      'users/me/f': '',
      home: { link: 'users/me' },
      all: { link: 'users' },
      other: { link: 'home' },
    });
    const removals = ['home', 'users/me/', 'all/me', 'users', 'other'].map(
      (path) => `remove('${path}', { recursive })`,
    );
    const code = attempts(
      ...removals,
      "move('users', 'x')",
      "prune('users', { keep: 0 })",
      "prune('home', { name: 'x', keep: 0 })",
    );
    const { stdout } = script(code, { cwd, env: { HOME: `${cwd}/home` } });
    expect(stdout).toBe(`${'home folder\n'.repeat(4)}true\n${'home folder\n'.repeat(2)}[]\n`);
    expect(script(attempts("prune('home', { keep: 0 })"), { cwd, env: { HOME: `${cwd}/home` } }).stdout).toContain(
      'folder',
    );
    expect(existsSync('users/me/f')).toBe(true);
  });

  test.skipIf(!canIsolate())('refuse a tree with a mount in it, even of the same file system', () => {
    const calls = [
      "remove('a', { recursive })",
      "remove('b', { recursive })",
      "prune('b', { keep: 0 })",
      "move('a', 'c')",
    ];
    const cwd = enterScratch({
      'a/1': '',
      'a/z z/': '',
      'b/1': '',
      'b/z/': '',
      'data/f': '',
      'main.mjs': attempts(...calls),
    });
    const before = stateOf();
    const code = 'mount --bind data "a/z z" && mount -t tmpfs none b/z && exec "$@" main.mjs';
    expect(run(['unshare', '-rm', 'sh', '-c', code, 'sh', ...runtimeCommand], { cwd }).stdout).toBe(
      'mount\n'.repeat(4),
    );
    expect(stateOf()).toBe(before);
  });

  // In a root of its own, which holds nothing else that can be written, so that a failure could do no harm.
  test.skipIf(!canIsolate())('refuse /', () => {
    const calls = ["remove('/', { recursive })", "remove('//', { recursive })", "prune('/.', { name: 'f', keep: 0 })"];
    const cwd = enterScratch({ 'root/f': '', 'root/main.mjs': attempts(...calls) });
    const code = `for path in /usr /lib /lib64 /etc "$1" "\${2%/*}"; do
        [ ! -e "$path" ] || { mkdir -p "root$path" && mount --bind "$path" "root$path" && mount -o remount,bind,ro "root$path"; } || exit
      done
      mkdir root/proc && mount -t proc proc root/proc && shift && exec chroot root "$@" /main.mjs`;
    const command = [
      'unshare',
      '-rmpf',
      'sh',
      '-c',
      code,
      'sh',
      resolve(import.meta.dirname, '../../..'),
      ...runtimeCommand,
    ];
    expect(run(command, { cwd }).stdout).toBe('root folder\n'.repeat(3));
  });
});

describe('prune', () => {
  const DAY = 86_400;
  function plant() {
    enterScratch({
      'd/a/f': '',
      'd/b': '',
      'd/c': '',
      'd/e': { link: '../keep' },
      'd/new': '',
      'd/.lock': '',
      'keep/f': '',
    });
    const now = Math.floor(Date.now() / 1000);
    for (const [name, days] of Object.entries({ a: 3, b: 5, c: 5, e: 9, '.lock': 20 }))
      lutimesSync(`d/${name}`, now, now - days * DAY);
  }

  test.each([
    [{ keep: 3 }, ['b', 'e']],
    [{ keep: 9 }, []],
    [{ olderThanSeconds: 2 * DAY }, ['a', 'b', 'c', 'e']],
    [{ keep: 1, olderThanSeconds: 4 * DAY }, ['b', 'c', 'e']],
    [{ keep: 4, olderThanSeconds: DAY }, ['e']],
    [{ keep: 1, name: '[bc]' }, ['b']],
    [{ keep: 0, name: '.*' }, ['.lock']],
  ])('%j takes %j', (options, names) => {
    plant();
    const left = readdirSync('d')
      .sort()
      .filter((name) => !names.includes(name));
    expect(prune('d', options)).toEqual(names.map((name) => `d/${name}`));
    expect([readdirSync('d').sort(), readdirSync('keep'), prune('d', options)]).toEqual([left, ['f'], []]);
  });

  test.each([{}, { keep: -1 }, { keep: Number.NaN }, { keep: '2' }, { olderThanSeconds: Number.NaN }])(
    '%j is refused',
    (options) => {
      plant();
      expect(() => prune('d', options)).toThrow('Cannot prune');
    },
  );
});
