import { bash, scratch, shellac } from '@shellac/testing';
import { expect, test } from 'vitest';

const logAfter = (code) =>
  bash(`${code}; cat log`, { cwd: scratch({ log: 'earlier\n', link: { link: '/dev/stderr' } }) });

test.each([
  'shellac fs_write_file /dev/stdout later >>log',
  'shellac fs_write_file /dev/fd/7 later 7>>log',
  'shellac fs_write_file /dev/fd/7 later 7<>log',
  'shellac fs_write_file /proc/self/fd/2 later 2>>log',
  'shellac fs_write_file link later 2>>log',
  'exec 7>>log; shellac fs_write_file /proc/$$/fd/7 later 7>&-',
  'echo later | shellac fs_sponge /dev/stderr 2>>log',
  'echo later | shellac fs_sponge -a /dev/stderr 2>>log',
])('a log is added to by %s', (code) => {
  expect(logAfter(code)).toEqual({ status: 0, stdout: 'earlier\nlater\n', stderr: '' });
});

test('what is written next goes after it', () => {
  const code = '{ echo a; shellac fs_write_file /dev/stdout b; shellac addln /dev/stdout c; echo d; } >log';
  expect(logAfter(code).stdout).toBe('a\nb\nc\nd\n');
});

test('a socket is written to, as the journal is', () => {
  expect(shellac(['fs_write_file', '/dev/stderr', 'text'])).toEqual({ status: 0, stdout: '', stderr: 'text\n' });
});

test.each(['shellac chln 1 /dev/fd/7 new 7<>log', 'shellac fs_write_file /dev/stdin new <log'])(
  'the file behind a descriptor is replaced by %s',
  (code) => {
    expect(logAfter(code).stdout).toBe('new\n');
  },
);

test('a line is added to a pipe without reading it', () => {
  expect(bash('timeout 20 shellac fs_append_line /dev/stdout hi | cat').stdout).toBe('hi\n');
});
