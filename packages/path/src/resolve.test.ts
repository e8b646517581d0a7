import { bash, enterScratch } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { absolute, canonical } from './index.ts';

const TREE = {
  'dir/sub/file': '',
  file: '',
  deep: { link: 'dir/sub' },
  'dir/up': { link: '..' },
  chain: { link: 'deep/file' },
  dangling: { link: 'dir/absent' },
  outside: { link: '/no/such' },
};

test.each([
  ['realpath -e', false],
  ['realpath -m', true],
  ['readlink -f', 'last'],
])('agrees with %s', (command, allowMissing) => {
  enterScratch(TREE);
  const name = fc.constantFrom(...'dir sub file deep up chain dangling outside absent . .. dir/ file/'.split(' '));
  const args = fc.sample(fc.array(name, { minLength: 1, maxLength: 4 })).map((names) => names.join('/'));
  const expected = bash(`for path; do ${command} -- "$path" || echo; done`, { args }).stdout.split('\n');
  expect(args.map((path) => [path, canonical(path, { allowMissing }) ?? ''])).toEqual(
    args.map((path, at) => [path, expected[at]]),
  );
});

test.each([false, true, 'last'])('a loop and the empty path have no answer when allowMissing is %s', (allowMissing) => {
  enterScratch({ a: { link: 'b' }, b: { link: 'a' } });
  expect([canonical('a', { allowMissing }), canonical('', { allowMissing })]).toEqual([undefined, undefined]);
});

test('an absolute path keeps symlinks, unless that would name another file', () => {
  const root = enterScratch(TREE);
  expect(absolute('./deep/file')).toBe(`${root}/deep/file`);
  expect(absolute('deep/../sub')).toBe(`${root}/dir/sub`);
  expect([absolute('dangling'), absolute('')]).toEqual([undefined, undefined]);
});

test('PWD is used only while it names the current directory', () => {
  const root = enterScratch(TREE);
  process.chdir('deep');
  vi.stubEnv('PWD', `${root}/deep`);
  expect(absolute('file')).toBe(`${root}/deep/file`);
  vi.stubEnv('PWD', root);
  expect(absolute('file')).toBe(`${root}/dir/sub/file`);
});
