import { symlinkSync } from 'node:fs';
import { bash, run, scratch, shellac } from '@shellac/testing';
import { expect, test } from 'vitest';

test('help lists the subcommands and the modules', () => {
  const { status, stdout } = shellac(['--help']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/shellac provides NAME +Tell.*Modules:.* path +File tests/s);
  expect(shellac([]).stdout).toBe(stdout);
});

test('a module name lists its functions', () => {
  expect(shellac(['path']).stdout.split('\n').sort()).toEqual(shellac(['functions', 'path']).stdout.split('\n').sort());
  expect(shellac(['path']).stdout).toContain(`  ${'path_stem'.padEnd(35)} Print the last component`);
});

test('the version is that of the package', async () => {
  const { version } = await import('../package.json');
  expect(shellac(['--version']).stdout).toBe(`${version}\n`);
});

test.each([
  [['path_stme'], 'shellac: "path_stme" not found; did you mean path_stem?\n'],
  [['path', 'stem'], 'shellac: "path" not found; did you mean path_stem?\n'],
  [['dirname'], 'shellac: "dirname" not found; did you mean path_dirname?\n'],
  [['constructor'], 'shellac: "constructor" not found\n'],
])('%j is unknown', (args, stderr) => {
  expect(shellac(args)).toEqual({ status: 127, stdout: '', stderr });
});

test('global flags go before the name, and all that follows belongs to the command', () => {
  expect(shellac(['--jsno', 'path_stem', 'a'])).toMatchObject({ status: 2, stdout: '' });
  for (const word of ['--json', '--help', '--version', '--env-file', '--env-file=absent']) {
    expect(shellac(['path_stem', word])).toEqual({ status: 0, stdout: `${word}\n`, stderr: '' });
  }
});

test('a symlink named after a command runs it', () => {
  const link = `${scratch()}/path_stem`;
  symlinkSync(bash('command -v shellac').stdout.trim(), link);
  expect(run([link, 'a/b.c']).stdout).toBe('b\n');
});

test('operands that are not UTF-8 name the right file and come out unchanged', () => {
  const code = `name=$'caf\\351.txt'; touch "$name"; shellac path_is_file "$name" && shellac path_replace_extension "$name" ''`;
  expect(bash(code, { cwd: scratch(), encoding: 'latin1' })).toEqual({ status: 0, stdout: 'café\n', stderr: '' });
});

test('--json prints the typed result and keeps the status', () => {
  expect(shellac(['--json', 'path_stem', 'a"b.c'])).toMatchObject({ status: 0, stdout: '"a\\"b"\n' });
  expect(shellac(['--json', 'path_exists', ''])).toMatchObject({ status: 1, stdout: 'false\n' });
  expect(shellac(['--json', 'path_extension', 'a'])).toMatchObject({ status: 1, stdout: 'null\n' });
  expect(JSON.parse(shellac(['--json', 'modules']).stdout)).toContain('path');
});

test('a command with no result refuses --json', () => {
  expect(shellac(['--json', 'help'])).toEqual({
    status: 2,
    stdout: '',
    stderr: 'help: this command has no result to print as JSON\n',
  });
});

test('an error is one line that names the value, with a stack only under DEBUG=1', () => {
  const args = ['path_relative', '/a\n\x1b[2J', 'b'];
  expect(shellac(args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^path_relative: .*got "\/a\\n\\u001b\[2J" and "b"\n$/),
  });
  expect(shellac(args, { env: { DEBUG: '1' } }).stderr).toMatch(/\n +at /);
  expect(shellac(['path_relative', '/a']).stderr).toBe(
    'path_relative: missing argument TO; usage: path_relative FROM TO\n',
  );
});

test('output that cannot be written is a failure', () => {
  expect(bash('shellac path_stem a >/dev/full')).toMatchObject({
    status: 1,
    stderr: 'path_stem: stdout: no space left on device\n',
  });
});
