import { chmodSync, chownSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { bash, enterScratch, installed, isRoot, scratch, script } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { backup, permissions, restore, writeFile } from '../index.ts';

const DRESS = 'chmod 600 file; setfacl -m u:4321:rw file; setfattr -n user.note -v kept file';
const attributesOf = (path, cwd) =>
  bash(`stat -c '%a %u:%g' "$1"; getfattr -d -m - "$1" | tail -n +2 | sort`, { cwd, args: [path] }).stdout;

describe.skipIf(!installed('setfacl', 'setfattr'))('the ACL and the extended attributes', () => {
  test.each([
    ['both', DRESS],
    ['an attribute alone', 'setfattr -n user.note -v kept file'],
    ['none, in a folder that hands one down', 'chmod 664 file; setfacl -d -m u:4321:rw .'],
    ['another than the folder hands down', `${DRESS}; setfacl -d -m u:1234:rw .`],
    ...(isRoot ? [['a label', 'chown 7:8 file; setfattr -n trusted.label -v etc_t file']] : []),
  ])('are kept by a write, a backup and a restore: %s', (_, setup) => {
    enterScratch({ file: 'old' });
    expect(bash(setup)).toMatchObject({ status: 0, stderr: '' });
    const [before, { ino }] = [attributesOf('file'), statSync('file')];
    writeFile('file', 'new');
    expect([attributesOf('file'), readdirSync('.')]).toEqual([before, ['file']]);
    // Some versions of cp cannot take away an ACL, and then the file is overwritten.
    if (!setup.startsWith('chmod 664')) {
      expect(statSync('file').ino).not.toBe(ino);
      expect(attributesOf(backup('file'))).toBe(before);
      rmSync('file');
      restore('file');
      expect(attributesOf('file')).toBe(before);
    }
  });

  test('are kept for a user who is not root, whatever the umask and PATH', () => {
    const cwd = scratch({ file: 'old' });
    if (isRoot) chownSync(`${cwd}/file`, 65534, 65534);
    bash(DRESS, { cwd });
    const before = attributesOf('file', cwd);
    const code = "import { writeFile } from '@shellac/fs'; process.umask(0o177); writeFile('file', 'new');";
    expect(script(code, { cwd, unprivileged: true, env: { PATH: '/none' } }).stderr).toBe('');
    expect([attributesOf('file', cwd), readFileSync(`${cwd}/file`, 'utf8')]).toEqual([before, 'new']);
  });

  test('give nobody a right that a new mode does not', () => {
    enterScratch({ file: 'old' });
    bash(DRESS);
    writeFile('file', 'secret', { mode: 0o600 });
    expect(bash('getfacl -cn file').stdout).toMatch(/^user:4321:rw-\s+#effective:---$/m);
  });

  describe.runIf(bash('unshare --mount true').status === 0)('with another cp', () => {
    /** Runs shell code with a script in place of the system's cp, which that finds as `./real-cp`. */
    function withCp(cp, code) {
      const cwd = scratch({ file: 'old\n' });
      writeFile(`${cwd}/cp`, `#!/bin/sh\ncd ${cwd}\n${cp}\n`, { mode: 0o755 });
      bash(`cp /bin/cp real-cp; cp /bin/sleep program; ${DRESS}`, { cwd });
      const before = attributesOf('file', cwd);
      const outcome = bash(`unshare --mount bash --norc -c 'mount --bind cp /bin/cp && eval "$0"' "$1"`, {
        cwd,
        args: [code],
      });
      expect([attributesOf('file', cwd), outcome.stderr]).toEqual([before, '']);
      return outcome.stdout;
    }

    test.skipIf(!installed('busybox')).each([
      ["BusyBox's", 'exec busybox cp "$@"'],
      ['none', 'exit 127'],
      ['one that fails midway', './real-cp "$@"; exit 1'],
    ])('are kept by overwriting, and a backup is narrowed: %s', (_, cp) => {
      const code = 'shellac fs_write_file file new; cat file; stat -c %a "$(shellac fs_backup file)"';
      expect(withCp(cp, code)).toBe('new\n600\n');
    });

    test.each([
      ['nothing to keep is renamed over', ':', 'old'],
      ['an attribute alone is overwritten', 'setfattr -n user.note -v kept bare', 'new'],
      ['an ACL from its folder to keep off is overwritten', 'setfacl -d -m u:4321:rw .', 'new'],
    ])('a file with %s', (_, setup, seenByReader) => {
      const code = `echo old >bare; ${setup}; { shellac fs_write_file bare new; cat - bare; } <bare`;
      expect(withCp('exit 127', code)).toBe(`${seenByReader}\nnew\n`);
    });

    test('are given where nobody else can open the draft', () => {
      const cp = './real-cp "$@" && stat -c %a "$(readlink /dev/fd/4)" "$(dirname "$(readlink /dev/fd/4)")" >>seen';
      expect(withCp(cp, 'shellac fs_write_file file new; cat seen')).toBe('600\n777\n660\n700\n');
    });

    test('a program that is running is still replaced', () => {
      const code = `./program 60 & until [ /proc/$!/exe -ef program ]; do :; done
        shellac fs_write_file program new; kill $!; cat program; stat -c %a program`;
      expect(withCp('exit 127', code)).toBe('new\n755\n');
    });
  });
});

test.runIf(isRoot)("a copy of another's file is not set-ID, and gives our group no more than others had", () => {
  const cwd = scratch({ file: 'theirs' });
  chmodSync(`${cwd}/file`, 0o6774);
  const code = "import { backup } from '@shellac/fs'; console.log(backup('file'));";
  expect(permissions(`${cwd}/${script(code, { cwd, unprivileged: true }).stdout.trim()}`)).toBe(0o744);
});
