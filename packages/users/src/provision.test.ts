import { fakeProgram, inDryRun, installed, isRoot, scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { ensureGroupExists, ensureUserExists, exists, groupExists } from './index.ts';

const machine = () => scratch({ 'etc/passwd': 'web:x:1000:33:::\n', 'etc/group': 'staff:x:50:\n' });

test('under a root, only its files count', () => {
  const [root, calls] = [machine(), fakeProgram('getent')];
  expect(['web', '1000', '33', 'we', 'root'].filter((name) => exists(name, { root }))).toEqual(['web', '1000']);
  expect(['staff', '50', 'web'].filter((name) => groupExists(name, { root }))).toEqual(['staff', '50']);
  expect(calls()).toEqual([]);
});

test('getent is asked about what the files lack, and its failure is not a no', () => {
  const calls = fakeProgram('getent', 'case $3 in ldap) ;; broken) exit 1 ;; *) exit 2 ;; esac');
  expect([exists('root'), exists('ldap'), groupExists('-s')]).toEqual([true, true, false]);
  expect(calls()).toEqual([
    ['passwd', '--', 'ldap'],
    ['group', '--', '-s'],
  ]);
  expect(() => exists('broken')).toThrow('Cannot look up broken');
});

test('a number that getent would wrap, or take with its sign, is nobody', () => {
  const keys = ['4294967296', '18446744073709551616', '+0', '-0', ' 0', '-4294967296'];
  expect(keys.filter((key) => exists(key) || groupExists(key))).toEqual([]);
});

test.each(['--prefix DIR', '--prefix=DIR', '-m -P DIR', '--root DIR', '--root=DIR', '-R DIR', '-R DIR/etc -P /sub'])(
  'with %s, the name is looked for there',
  async (words) => {
    const files = { 'etc/passwd': 'web:x:1000:33:::\n', 'etc/group': 'web:x:33:\n' };
    const place = words.includes('sub') ? 'etc/sub/' : '';
    const root = scratch(Object.fromEntries(Object.entries(files).map(([name, text]) => [place + name, text])));
    const extraArgs = words.split(' ').map((word) => word.replace('DIR', root));
    fakeProgram('useradd');
    fakeProgram('groupadd');
    for (const ensure of [ensureUserExists, ensureGroupExists]) {
      expect([await ensure('web', { extraArgs }), await ensure('root', { extraArgs })]).toEqual([false, true]);
    }
  },
);

test.each([
  ['-PDIR', '-P DIR'],
  ['-rP DIR', '-r -P DIR'],
  ['-roRDIR', '-ro -R DIR'],
  ['--pref DIR', '--prefix DIR'],
  ['--pr=DIR', '--prefix=DIR'],
  ['--ro DIR', '--root DIR'],
  ['-KP=1 -pR --prefix DIR', '-KP=1 -pR --prefix DIR'],
  ['-c -Robot --comment --r -P DIR', '-c -Robot --comment --r -P DIR'],
])('%s, which must not change this machine, is passed as %s', async (given, passed) => {
  const [root, useradd, groupadd] = [machine(), fakeProgram('useradd'), fakeProgram('groupadd')];
  const [extraArgs, expected] = [given, `${passed} -- root`].map((words) =>
    words.split(' ').map((word) => word.replace('DIR', root)),
  );
  await ensureUserExists('root', { extraArgs });
  await ensureGroupExists('root', { extraArgs });
  expect([...useradd(), ...groupadd()]).toEqual([expected, expected]);
});

test.runIf(isRoot && installed('groupadd'))(
  "a group of this machine's is created once under an empty prefix",
  async () => {
    const root = scratch({ 'etc/': '' });
    const ensure = () => ensureGroupExists('daemon', { extraArgs: ['--prefix', root] });
    expect([await ensure(), await ensure(), groupExists('daemon', { root })]).toEqual([true, false, true]);
  },
);

test('options become flags, and the name never does', async () => {
  const [root, useradd, groupadd] = [machine(), fakeProgram('useradd'), fakeProgram('groupadd')];
  const all = {
    system: true,
    uid: 0,
    group: 'g',
    groups: ['a', 'b'],
    home: '/h',
    createHome: true,
    shell: '/s',
    comment: '-c d',
    extraArgs: ['-o'],
  };
  expect(await ensureUserExists('-D', { root, ...all })).toBe(true);
  await ensureUserExists('plain', { root, createHome: false });
  await ensureGroupExists('-f', { root, system: true, gid: 7 });
  expect([...useradd(), ...groupadd()].map((args) => args.join('|').replace(root, 'ROOT'))).toEqual([
    '--root|ROOT|-r|-u|0|-g|g|-G|a,b|-d|/h|-m|-s|/s|-c|-c d|-o|--|-D',
    '--root|ROOT|-M|--|plain',
    '--root|ROOT|-r|-g|7|--|-f',
  ]);
});

test('nothing is run for a name that exists', async () => {
  const calls = fakeProgram('useradd');
  expect([await ensureUserExists('web', { root: machine(), shell: '/bin/zsh' }), calls()]).toEqual([false, []]);
});

test('losing a race is success, but a name that is taken by a group is not', async () => {
  const root = machine();
  fakeProgram('useradd', '[ "$4" = staff ] || echo "$4:x:1001:1001:::" >>"$2/etc/passwd"; echo taken >&2; exit 9');
  expect(await ensureUserExists('racer', { root })).toBe(false);
  await expect(ensureUserExists('staff', { root })).rejects.toMatchObject({ status: 9, stderr: 'taken\n' });
});

test.each([
  [{ group: 'staff' }, 'with --root ROOT -g staff'],
  [
    { extraArgs: ['-p', 'h', '-mph', '--password=h', '-c', 'A B'] },
    'with --root ROOT -p *** -mp*** --password=*** -c "A B"',
  ],
  [
    { extraArgs: ['-mGstaff,ops'] },
    'with --root ROOT -mGstaff,ops (depends on an earlier step: there is no group ops yet)',
  ],
])('a dry run with %j shows the new user, and no hash', async (options, shown) => {
  const [root, calls] = [machine(), fakeProgram('useradd')];
  const both = async () => [
    await ensureUserExists('web', { root }),
    await ensureUserExists('app', { root, ...options }),
  ];
  const said = `[DRY-RUN] create the user app ${shown.replace('ROOT', root)}\n`;
  expect([await inDryRun(both), calls()]).toEqual([{ result: [false, true], said }, []]);
});
