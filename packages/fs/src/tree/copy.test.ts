import { existsSync, mkdtempSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { bash, enterScratch, installed, isRoot, script, startScript, stateOf } from '@shellac/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { copy, dirCompare, move, readFile } from '../index.ts';
import { plantAwkwardTree } from '../names.fixture.ts';

const sh = (code, ...args) => bash(code, { cwd: process.cwd(), args, encoding: 'latin1' }).stdout;
/** What `cp -a` keeps. */
const likeness = (root) =>
  sh(`cd "$1" && find . -printf '%p %y %m %U:%G %Ts %l\\n' -type f -printf '%p %n\\n' -exec cksum {} + | sort`, root);

function plant() {
  enterScratch();
  plantAwkwardTree('tree');
  sh(`cd tree; mkdir locked; echo x > locked/f; ln B twin; ln -s gone dangling; ln -s .. a/up
    ${isRoot ? 'chown -h 1234:5678 a.txt dangling a;' : ''} chmod 4750 a.txt; chmod 2770 a; chmod 400 locked/f
    find . -exec touch -hd @1000.5 {} +; touch -d @-5 empty; chmod 500 locked`);
}

const hasOtherDevice = existsSync('/dev/shm') && statSync('/dev/shm').dev !== statSync(tmpdir()).dev;
function otherDevice() {
  const folder = mkdtempSync('/dev/shm/shellac-test-');
  onTestFinished(() => void sh('chmod -R u+rwx "$1"; rm -rf "$1"', folder));
  return folder;
}

describe('copy', () => {
  test('makes what cp -a makes, and a second call touches nothing', () => {
    plant();
    sh('cp -a tree reference');
    expect([copy('tree', 'new/copy'), readdirSync('new')]).toEqual([true, ['copy']]);
    expect(likeness('new/copy')).toBe(likeness('reference'));
    const before = stateOf();
    expect([copy('tree', 'new/copy'), copy('tree', './tree/'), stateOf()]).toEqual([false, false, before]);
  });

  test('brings a copy up to date, leaves the rest, and writes through no symlink', () => {
    plant();
    copy('tree', 'copy');
    sh(`chmod 600 tree/empty; ln -sfn other tree/dangling; mkdir tree/more; touch tree/.hidden
      echo safe > outside; ln -sf ../outside copy/a.txt; touch copy/extra; chmod 600 {tree,copy}/locked/f; echo newer > tree/locked/f`);
    const untouched = stateOf('copy/a') + stateOf('copy/.hidden');
    expect([copy('tree', 'copy'), copy('tree', 'copy')]).toEqual([true, false]);
    expect(dirCompare('tree', 'copy', { recursive: true })).toEqual([{ path: 'extra', kind: 'onlySecond' }]);
    expect([readFile('outside'), stateOf('copy/a') + stateOf('copy/.hidden')]).toEqual(['safe\n', untouched]);
    expect(sh('stat -c %a copy/{empty,locked,a.txt}')).toBe('600\n500\n4750\n');
  });

  test('keeps the hard links of an older copy, but for those that would spoil an original or another copy', () => {
    enterScratch({
      'tree/a': 'a',
      'tree/b': 'b',
      'tree/c': 'c',
      'tree/d': 'd',
      'tree/e': 'e',
      'copy/a': 'a',
      kept: '',
    });
    sh('ln copy/a copy/b; ln tree/d copy/c; ln kept copy/e');
    expect([copy('tree', 'copy'), copy('tree', 'copy'), sh('cat tree/* copy/* kept')]).toEqual([
      true,
      false,
      'abcdeabcdee',
    ]);
  });

  test('refuses to replace what the tree holds or links to, but may fill the folder above it', () => {
    enterScratch({ 'a/b/f': 'outer', 'a/b/b/f': 'inner', 'links/f': { link: '../real/f' }, 'real/f': 'only' });
    const before = stateOf();
    expect(() => copy('a/b', 'a')).toThrow('must not replace that folder');
    expect(() => copy('links', 'real')).toThrow('its own target');
    expect([stateOf(), copy('a/b/b', 'a'), readFile('a/f')]).toEqual([before, true, 'inner']);
  });

  test('takes a symlink for itself, unless it ends in a slash', () => {
    enterScratch({ 'v1/f': '', now: { link: 'v1' } });
    copy('now', 'link');
    copy('now/', 'tree');
    expect(sh('stat -c %F link tree')).toBe('symbolic link\ndirectory\n');
  });

  test.skipIf(!installed('setfacl'))('keeps ACLs, and takes none from the folder', () => {
    enterScratch({ 'tree/d/shared': '', 'tree/plain': '', 'into/': '' });
    sh('setfacl -m u:1234:rw tree/d/shared tree/d; setfacl -dm u:4321:r into');
    copy('tree', 'into/copy');
    copy('tree/d/shared', 'into/file');
    const acls = (root) => sh('cd "$1"; getfacl -n . d d/shared plain', root);
    expect([acls('into/copy'), sh('getfacl -cn into/file')]).toEqual([acls('tree'), sh('getfacl -cn tree/d/shared')]);
  });

  test.skipIf(!isRoot)(
    'for another user drops set-ID bits, copies read-only folders, and leaves nothing if it fails',
    () => {
      const cwd = enterScratch({ 'tree/d/tool': '', 'private/a': '', 'private/b': '' });
      sh('chmod 6755 tree/d/tool; chmod 555 tree tree/d; chmod 600 private/b');
      const code = `import { copy } from '@shellac/fs';
      console.log(copy('tree', 'copy'), copy('tree', 'copy'));
      try { copy('private', 'stolen'); } catch ({ code, path }) { console.log(code, path); }`;
      expect(script(code, { cwd, unprivileged: true }).stdout).toBe('true false\nEACCES private/b\n');
      expect(sh('stat -c %a copy copy/d copy/d/tool; ls -A')).toBe('555\n555\n755\ncopy\nprivate\ntree\n');
    },
  );

  test('by several processes at once makes one whole copy', async () => {
    plant();
    const code = `import { copy } from '@shellac/fs'; for (let n = 0; n < 5; n++) copy('tree', 'all/' + n);`;
    const outcomes = await Promise.all([1, 2].map(() => startScript(code, { cwd: process.cwd() }).done));
    expect([outcomes.map(({ stderr }) => stderr), readdirSync('all').sort()]).toEqual([['', ''], [...'01234']]);
    expect(likeness('all/4')).toBe(likeness('tree'));
  });
});

test.each([copy, move])('%o refuses what would lose something, before it changes anything', (call) => {
  enterScratch({
    'a/1': 'new',
    'a/2/f': '',
    'b/1': 'old',
    'b/2': '',
    file: '',
    link: { link: 'file' },
    alias: { link: 'a' },
  });
  sh('mkfifo fifo');
  const before = stateOf();
  for (const [from, to, message] of [
    ['file', 'a', 'EISDIR'],
    ['file', 'new/', 'EISDIR'],
    ['a', 'file', 'ENOTDIR'],
    ['a', 'b', 'ENOTDIR'],
    ['a', 'alias/inner', 'into itself'],
    ['link', 'file', 'its own target'],
    ['file', 'fifo', 'FIFO'],
    ['file', '', 'empty'],
    ['gone', 'new', 'ENOENT'],
  ]) {
    expect(() => call(from, to)).toThrow(message);
  }
  expect(stateOf()).toBe(before);
});

describe('move', () => {
  test.for(['here', 'across file systems'])('%s keeps all, and a second call touches nothing', (where, { skip }) => {
    skip(where !== 'here' && !hasOtherDevice);
    plant();
    const [wanted, folder] = [likeness('tree'), where === 'here' ? 'new' : otherDevice()];
    expect([move('tree', `${folder}/to`), existsSync('tree'), readdirSync(folder)]).toEqual([true, false, ['to']]);
    expect(likeness(`${folder}/to`)).toBe(wanted);
    const before = stateOf(folder);
    expect([move('tree', `${folder}/to`), stateOf(folder)]).toEqual([false, before]);
  });

  test.skipIf(!hasOtherDevice)('keeps what it cannot copy whole', () => {
    plant();
    sh('mkfifo tree/z');
    const [before, folder] = [stateOf(), otherDevice()];
    expect(() => move('tree', `${folder}/to`)).toThrow('FIFO');
    expect([stateOf(), readdirSync(folder)]).toEqual([before, []]);
  });

  test('mixes no two trees, but finishes a move that was cut short', () => {
    enterScratch({ 'a/f': 'new', 'b/f': 'old', 'b/g': '' });
    expect(() => move('a', 'b')).toThrow('ENOTEMPTY');
    writeFileSync('b/f', 'new');
    expect([move('a', 'b'), sh('find . -type f | sort')]).toEqual([true, './b/f\n./b/g\n']);
  });

  test('onto itself changes nothing, and onto a hard link leaves that', () => {
    enterScratch({ file: 'text', here: { link: '.' } });
    sh('ln file twin');
    expect([move('file', 'here/file'), move('file', 'twin'), readdirSync('.').sort()]).toEqual([
      false,
      true,
      ['here', 'twin'],
    ]);
  });
});
