import { chmodSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { Readable } from 'node:stream';
import { enterScratch, inDryRun, scratch, script, stateOf } from '@shellac/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as fs from '../index.ts';

const TREE = { file: 'old\n', 'app.ini': '[db]\nport=1\n', 'd/a.jpeg': '', 'file.bak.20990101-000000': 'saved\n' };
const LARGE = Buffer.alloc(3 * 1024 * 1024, 'line\n');
const stream = (...pieces) => Readable.from(pieces);

/** A call, what a dry run calls it, and the lines that its diff takes and adds. */
const CHANGES = [
  [(o) => fs.writeFile('file', 'new\n', o), 'write file', '-old', '+new'],
  [(o) => fs.writeFile('x/y/file', ['a', 'b\n'], o), 'write x/y/file', '+ab'],
  [(o) => fs.writeFile('file', LARGE, o), 'write file'],
  [(o) => fs.writeFile('two\nlines', '', o), 'write two\\nlines'],
  [(o) => fs.sponge('file', stream('new\n'), o), 'write file', '-old', '+new'],
  [(o) => fs.sponge('file', stream(LARGE), o), 'write file'],
  [(o) => fs.sponge('file', stream('new\n'), { append: true, ...o }), 'append to file', '+new'],
  [(o) => fs.appendFile('file', 'new\n', o), 'append to file', '+new'],
  [(o) => fs.appendLine('file', 'new', o), 'add a line to file', '+new'],
  [(o) => fs.appendLine('x/file', 'new', o), 'add a line to x/file', '+new'],
  [(o) => fs.setIniVal('app.ini', 'db.port', '2', o), 'set db.port in app.ini', '-port=1', '+port=2'],
  [(o) => fs.setIniVal('x/app.ini', 'db.port', '2', o), 'set db.port in x/app.ini', '+[db]', '+port=2'],
  [(o) => fs.touch('x/file', o), 'touch x/file'],
  [(o) => fs.emptyFile('file', o), 'empty file', '-old'],
  [(o) => fs.backup('file', o), 'back up file'],
  [(o) => fs.backup('file', { dir: 'x', ...o }).replace(/\d/g, '0'), 'back up file in x'],
  [(o) => fs.restore('file', o), 'restore file from ./file.bak.20990101-000000', '-old', '+saved'],
  [(o) => fs.renameExtension('d', '.jpeg', '.jpg', o), 'rename *.jpeg to *.jpg in d'],
  [(o) => fs.ensureFile('file', 'new\n', o), 'write file', '-old', '+new'],
  [(o) => fs.ensureFile('x/file', 'new\n', { mode: 0o644, ...o }), 'write x/file with mode 0644', '+new'],
  [(o) => fs.ensureFile('file', 'old\n', { mode: 0o600, ...o }), 'give file mode 0600'],
  [(o) => fs.ensureDir('x/y', { mode: 0o750, ...o }), 'make the folder x/y with mode 0750'],
  [(o) => fs.ensureDir('d', { mode: 0o700, ...o }), 'give d mode 0700'],
  [(o) => fs.ensureSymlink('x/now', 'v2', o), 'link x/now to v2'],
  [(o) => fs.copy('app.ini', 'file', o), 'copy app.ini to file', '-old', '+[db]', '+port=1'],
  [(o) => fs.copy('d', 'x/d', o), 'copy d to x/d'],
  [(o) => fs.move('d', 'x/d', o), 'move d to x/d'],
  [(o) => fs.remove('file', o), 'remove file'],
  [(o) => fs.remove('d', { recursive: true, ...o }), 'remove d and all that it holds'],
  [(o) => fs.prune('.', { name: 'file*', keep: 0, ...o }), 'remove ./file, ./file.bak.20990101-000000'],
];

test.each(CHANGES)(
  'a dry run says it once, touches nothing, and gives the real result: %s',
  async (call, action, ...lines) => {
    enterScratch(TREE);
    const before = stateOf();
    const { result, said } = await inDryRun(() => call({}));
    expect(stateOf()).toBe(before);
    expect(said.match(/^(\[DRY-RUN\] |[-+](?![-+])).*/gm)).toEqual([`[DRY-RUN] ${action}`, ...lines]);
    expect(await inDryRun(() => call({ dryRun: false }))).toEqual({ result, said: '' });
    expect(stateOf()).not.toBe(before);
  },
);

test.each([
  ['a private file', () => [chmodSync('file', 0o640), fs.writeFile('file', 'new\n', { mode: 0o644 })]],
  ['a file that is to be private', () => fs.writeFile('file', 'new\n', { mode: 0o600 })],
  ['a private backup', () => [chmodSync('file.bak.20990101-000000', 0o600), fs.restore('file')]],
  ['a private original', () => [chmodSync('app.ini', 0o600), fs.copy('app.ini', 'file')]],
  ['binary content', () => fs.writeFile('file', 'a\0b\n')],
  ['a device', () => fs.writeFile('/dev/null', 'new\n')],
])('there is no diff for %s', async (_, call) => {
  enterScratch(TREE);
  expect((await inDryRun(call)).said).toMatch(/^\[DRY-RUN\] .*\n$/);
});

test('nor for a new file under a strict umask, or of a secret', () => {
  const code = `import { writeFile } from '@shellac/fs'; import { redact } from '@shellac/exec';
    redact('first\\nsecond');
    writeFile('key', 'a\\nfirst\\nsecond\\n', { dryRun: true });
    process.umask(0o077);
    writeFile('token', 'new\\n', { dryRun: true });`;
  expect(script(code, { cwd: scratch() }).stderr).toBe(
    '[DRY-RUN] write key\n--- /dev/null\n+++ key\n@@ -0,0 +1,2 @@\n+a\n+***\n[DRY-RUN] write token\n',
  );
});

test('the diff of UTF-16 is text', async () => {
  enterScratch({ file: Buffer.from('\ufeffa\n', 'utf16le') });
  expect((await inDryRun(() => fs.appendLine('file', 'é'))).said).toContain('\n a\n+é\n');
});

test.each([
  [() => fs.appendFile('x/file', ''), 'x'],
  [() => fs.sponge('x/file', stream('')), 'x'],
  [() => fs.emptyFile('x/file'), 'x'],
  [() => fs.backup('x'), 'x'],
  [() => fs.copy('x', 'y'), 'x'],
  [() => fs.move('x', 'y'), 'x'],
  [() => fs.prune('x', { keep: 1 }), 'x'],
  [() => fs.renameExtension('x', 'a', 'b'), 'x'],
  [() => fs.withEditLock('x/file', () => fs.appendFile('x/file', '')), 'x'],
  [() => fs.ensureDir('x', { owner: 'no-such-user' }), 'user no-such-user'],
  [() => fs.ensureFile('x', '', { group: 'no-such-group' }), 'group no-such-group'],
])('what fails for want of something goes on in a dry run: %s', async (call, missing) => {
  enterScratch();
  expect((await inDryRun(call)).said).toMatch(new RegExp(`^.*earlier step: there is no ${missing} yet\\)\n$`));
  await expect((async () => call())()).rejects.toThrow(/ENOENT|must exist/);
});

test('a restore goes on after a backup that was skipped', async () => {
  enterScratch({ file: '' });
  const { result, said } = await inDryRun(() => fs.restore('file'));
  expect([result, said]).toEqual([expect.stringMatching(/^file\.bak\./), expect.stringContaining('no backup yet')]);
});

test('what could never work fails in a dry run too', async () => {
  enterScratch(TREE);
  await expect(inDryRun(() => fs.writeFile('d', ''))).rejects.toThrow('EISDIR');
  await expect(inDryRun(() => fs.appendFile('file/x', ''))).rejects.toThrow('ENOTDIR');
  await expect(inDryRun(() => fs.writeFile('file', '', { mode: -1 }))).rejects.toThrow(RangeError);
});

test('the option of renameExtension stays silent', async () => {
  enterScratch(TREE);
  expect(await inDryRun(() => fs.renameExtension('d', '.jpeg', '.jpg', { dryRun: true }))).toEqual({
    result: [{ from: 'a.jpeg', to: 'a.jpg' }],
    said: '',
  });
});

test("the script's own temporary files and its output stay real", () => {
  const code = `import { readFile, writeFile } from '@shellac/fs'; import { tempDir, tempFile } from '@shellac/script';
    for (const path of [tempFile(), tempDir() + '/a/b']) {
      writeFile(path, 'real\\n');
      writeFile('/dev/stdout', readFile(path));
    }`;
  const outcome = script(code, { env: { SHELLAC_DRY_RUN: '1', TMPDIR: scratch() } });
  expect(outcome).toEqual({ status: 0, stdout: 'real\nreal\n', stderr: '' });
});

test('nothing leads out of a temporary folder, and the option wins in it', async () => {
  const root = enterScratch({ 'own/': '', 'own2/': '', file: 'old' });
  symlinkSync('../file', 'own/link');
  vi.stubEnv('SHELLAC_SCRATCH', `/nowhere\n${root}/own`);
  onTestFinished(() => vi.unstubAllEnvs());
  await inDryRun(() => {
    for (const path of ['own/link', 'own/../file', 'own/new/../../file', 'own2/file', 'own/file'])
      fs.writeFile(path, 'new');
    fs.writeFile('own/held', '', { dryRun: true });
  });
  expect([readFileSync('file', 'utf8'), ...['own2/file', 'own/held', 'own/file'].map(existsSync)]).toEqual([
    'old',
    false,
    false,
    true,
  ]);
});
