import { bash, fakeProgram, installed, isRoot, run, scratch, script } from '@shellac/testing';
import { expect, test } from 'vitest';
import { account, accounts, gid, passwdState, systemAccounts, systemUid, uid } from './index.ts';

const PASSWD =
  'root:x:0:0:root:/root:/bin/bash\n# a:x:1:1\n\n+nis:x:2:2\nbad:x:?:0\nlegacy:x:600:600:::\nweb:x:1000:33:Web, Inc.:/srv:/bin/sh\nweb:x:5:5:::\n';
const names = (list) => list.map(({ name }) => name);

test.runIf(installed('getent'))("this machine's accounts are those that getent finds in its files", () => {
  const expected = run(['getent', '--service', 'files', 'passwd']).stdout.trimEnd().split('\n');
  const lines = [...systemAccounts(), ...accounts()].map((each) => Object.values(each).join(':'));
  expect(lines.sort()).toEqual(expected.map((line) => line.replace(/:[^:]*/, '')).sort());
});

test.each([PASSWD, `\ufeff${PASSWD.replaceAll('\n', '\r\n')}`, PASSWD.trimEnd()])(
  'odd lines are skipped, and the first of a name wins',
  (passwd) => {
    const root = scratch({ 'etc/passwd': passwd });
    expect(accounts({ root })).toEqual([
      { name: 'web', uid: 1000, gid: 33, comment: 'Web, Inc.', home: '/srv', shell: '/bin/sh' },
    ]);
    expect(names(systemAccounts({ root }))).toEqual(['root', 'legacy']);
    expect([account('we.', { root }), uid('web', { root }), systemUid('web', { root })]).toEqual([
      undefined,
      1000,
      undefined,
    ]);
  },
);

test.each([
  ['#UID_MIN 1\nSYS_UID_MIN 1\n', ['web']],
  ['UID_MIN\t\t  500\n', ['legacy', 'web']],
  ['UID_MIN 01000', ['legacy', 'web']],
])('login.defs of %j makes %j regular', (defs, expected) => {
  expect(names(accounts({ root: scratch({ 'etc/passwd': PASSWD, 'etc/login.defs': defs }) }))).toEqual(expected);
});

test('a malformed UID_MIN and a missing file are errors', () => {
  expect(() => accounts({ root: scratch({ 'etc/login.defs': 'UID_MIN many' }) })).toThrow('got "many"');
  expect(() => accounts({ root: scratch() })).toThrow('etc/passwd');
});

test('a password is set, locked or absent, and a file that cannot be read is none of those', () => {
  const root = scratch({ 'etc/shadow': 'a:$6$x:1\nb:!$6$x:1\nc:*:1\nd::1\n' });
  expect([...'abcde'].map((name) => passwdState(name, { root }))).toEqual([
    'set',
    'locked',
    'locked',
    'none',
    undefined,
  ]);
  bash('chmod 0 etc/shadow', { cwd: root });
  const code = "import { passwdState } from '@shellac/users'; passwdState('d', { root: '.' })";
  expect(script(code, { cwd: root, unprivileged: true }).stderr).toContain('EACCES');
});

const DIRECTORY = `case $1/$3 in
  passwd/[Dd]ir.user | passwd/51234) echo 'dir.user:*:51234:51000:A user:/home/d:/bin/sh' ;;
  passwd/dir.daemon) echo 'dir.daemon:*:77:77:::' ;;
  shadow/dir.user) echo 'dir.user:!:1::::::' ;;
  shadow/dir.daemon) echo 'dir.daemon:*:1::::::' ;;
  */garbled) echo nonsense ;;
  */broken) echo 'no server' >&2; exit 1 ;;
  *) exit 2 ;;
esac`;

test('a user from a directory is found by every lookup, but not by id or under a root', () => {
  fakeProgram('getent', DIRECTORY);
  expect(account('Dir.user')).toMatchObject({ name: 'dir.user', home: '/home/d' });
  expect([uid('dir.user'), gid('dir.user'), systemUid('dir.daemon')]).toEqual([51234, 51000, 77]);
  const root = scratch({ 'etc/passwd': PASSWD });
  expect([systemUid('dir.user'), uid('51234'), uid('ghost'), uid('dir.user', { root })]).toEqual(
    Array(4).fill(undefined),
  );
  expect(() => uid('broken')).toThrow('Cannot look up broken: no server');
  expect(() => uid('garbled')).toThrow('getent must print an account');
});

test.runIf(isRoot)('a directory may tell the state of a password, or hide it', () => {
  fakeProgram('getent', DIRECTORY);
  expect(['dir.user', 'dir.daemon', 'ghost'].map((name) => passwdState(name))).toEqual([
    'locked',
    undefined,
    undefined,
  ]);
});
