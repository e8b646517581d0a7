import { run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { disk, mounts } from '../index.ts';
import { machine } from '../machine.fixture.ts';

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

test('any source and target come back from the list of mounts', () => {
  const word = fc.string({ unit: fc.constantFrom(...'/a)#, \t\n\r\\é\u2028', '040', '\r\n'), minLength: 1 });
  const mangled = (text) =>
    text.replace(/[ \t\n\\#]/g, (found) => `\\${found.charCodeAt(0).toString(8).padStart(3, '0')}`);
  fc.assert(
    fc.property(fc.array(fc.record({ source: word, target: word })), (rows) => {
      const lines = rows.map(({ source, target }) => `${mangled(source)} ${mangled(target)} ext4 rw,sync 0 0\n`);
      expect(mounts(machine({ 'proc/mounts': lines.join('') }))).toEqual(
        rows.map((row) => ({ ...row, type: 'ext4', options: ['rw', 'sync'] })),
      );
    }),
  );
});

test('a mount point that is not UTF-8 keeps its bytes', () => {
  const options = machine({ 'proc/mounts': Buffer.from('/dev/sdb1 /media/clé vfat rw 0 0\n', 'latin1') });
  expect(mounts(options)[0].target).toBe('/media/cl\udce9');
});
