import { run } from '@shellac/testing';
import { expect, test } from 'vitest';
import { disk, mounts } from './index.ts';
import { machine } from './machine.fixture.ts';

test('escapes in the list of mounts are decoded once', () => {
  const options = machine({ 'proc/mounts': '//nas/a\\040b /mnt/c\\012d\\134040\u2028 cifs ro,path=a\\054b 0 0\n' });
  expect(mounts(options)).toEqual([
    { source: '//nas/a b', target: '/mnt/c\nd\\040\u2028', type: 'cifs', options: ['ro', 'path=a,b'] },
  ]);
});

test('this disk is as df has it', () => {
  const [size, used, available] = run(['df', '-B1', '--output=size,used,avail', '.'])
    .stdout.match(/\d+/g)
    .slice(-3)
    .map(Number);
  expect(disk('.').total).toBe(size);
  expect(Math.abs(disk('.').percent - (100 * used) / (used + available))).toBeLessThan(5);
});

test('under a root, a path is taken from there', () => {
  const options = machine({ 'only/here/': '' });
  expect(disk('/only/here', options).total).toBe(disk(options.root).total);
  expect(() => disk('/etc', options)).toThrow('ENOENT');
});
