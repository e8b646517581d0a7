import {
  chmodSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { enterScratch, hasFault, run, scratch, script } from '@shellac/testing';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { chmod, cp, ls, mv } from './index.ts';

const modeOf = (path) => statSync(path).mode & 0o7777;
const hasOtherFileSystem = existsSync('/dev/shm') && statSync('/dev/shm').dev !== statSync(tmpdir()).dev;

test('symbolic modes mean what they do to chmod', () => {
  enterScratch({ ours: '', theirs: '' });
  const letters = (all) => fc.subarray([...all]).map((some) => some.join(''));
  const clause = fc.tuple(letters('ugoa'), fc.constantFrom(...'-+='), letters('rwx')).map((parts) => parts.join(''));
  const umask = process.umask(0o027);
  onTestFinished(() => process.umask(umask));
  fc.assert(
    fc.property(fc.nat(0o7777), fc.array(clause, { minLength: 1, maxLength: 3 }), (before, clauses) => {
      for (const file of ['ours', 'theirs']) chmodSync(file, before);
      chmod('ours', clauses.join());
      run(['chmod', '--', clauses.join(), 'theirs']);
      expect(modeOf('ours')).toBe(modeOf('theirs'));
    }),
  );
  for (const mode of ['', '8', '07777', 'u', 'u+x,', 'u+s', -1, 0o10000, 1.5])
    expect(() => chmod('ours', mode)).toThrow(RangeError);
});

test.skipIf(hasFault('strayBytes'))(
  'the first locale variable that is set decides the order, and any name is listed',
  () => {
    enterScratch({ b: '', B: '', a: '', '.z': '', '-': '' });
    writeFileSync(Buffer.of(0xe9), '');
    for (const [name, value] of Object.entries({ LC_ALL: '', LC_COLLATE: 'POSIX', LANG: 'en_GB.UTF-8' }))
      vi.stubEnv(name, value);
    expect(ls()).toEqual(['.z', '-', 'B', 'a', 'b', '\udce9']);
    vi.stubEnv('LC_COLLATE', '');
    expect(ls()).toEqual(['.z', '-', 'a', 'B', 'b', '\udce9']);
  },
);

test('a file is never moved or copied onto itself', () => {
  enterScratch({ file: 'kept', link: { link: 'file' } });
  for (const call of [() => mv('link', 'file'), () => mv('file', '.'), () => cp('file', '.')])
    expect(call).toThrow('same file');
  expect(readFileSync('file', 'utf8')).toBe('kept');
});

test.skipIf(!hasOtherFileSystem)('across file systems, only a regular file moves, with its mode and times', () => {
  enterScratch({ file: 'moved', 'folder/': '' });
  const other = mkdtempSync('/dev/shm/shellac-test-');
  onTestFinished(() => rmSync(other, { recursive: true }));
  symlinkSync('elsewhere', `${other}/file`);
  chmodSync('file', 0o751);
  utimesSync('file', 1000, 2000.5);
  mv('file', other);
  expect(statSync(`${other}/file`)).toMatchObject({ mode: 0o100751, atimeMs: 1_000_000, mtimeMs: 2_000_500, size: 5 });
  expect(() => mv('folder', other)).toThrow('regular file');
  expect([readdirSync('.'), readdirSync(other)]).toEqual([['folder'], ['file']]);
});

test('a file that may not be written is not edited, and one that may not be read is not copied', () => {
  const cwd = scratch({ locked: 'a\n', secret: 'b\n' });
  chmodSync(`${cwd}/locked`, 0o444);
  chmodSync(`${cwd}/secret`, 0o000);
  const code = `import { addln, chln, cp } from '@shellac/speedrun-editor';
    for (const call of [() => addln('locked', 'x'), () => chln('locked', 1, 'x'), () => cp('secret', 'copy')]) {
      try { call(); } catch ({ code }) { console.log(code); }
    }`;
  expect(script(code, { cwd, unprivileged: true }).stdout).toBe('EACCES\n'.repeat(3));
  expect([readdirSync(cwd).sort(), readFileSync(`${cwd}/locked`, 'utf8')]).toEqual([['locked', 'secret'], 'a\n']);
});
