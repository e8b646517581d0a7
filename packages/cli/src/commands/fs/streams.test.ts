import { bash, scratch, shellac } from '@shellac/testing';
import { expect, test } from 'vitest';

const CHUNK_BYTES = 64 * 1024;

test.each([0, 1, 57, 114, CHUNK_BYTES + 1, 57 * 4000])('fs_base64_encode of %i bytes is that of base64', (size) => {
  const cwd = scratch({ file: Buffer.alloc(size, 'abc\xff\0def') });
  expect(bash('shellac fs_base64_encode file | cmp - <(base64 file)', { cwd })).toMatchObject({ status: 0 });
});

test('fs_read_file finds a CRLF that lies across two chunks', () => {
  const start = 'x'.repeat(CHUNK_BYTES - 1);
  const cwd = scratch({ '-': `${start}\r\nlast\r` });
  expect(shellac(['fs_read_file', '-'], { cwd }).stdout === `${start}\nlast\r\n`).toBe(true);
});

test.each(['fs_read_file', 'fs_base64_encode'])('%s prints before its file has ended', (name) => {
  expect(bash(`shellac ${name} <(yes) | head -c 1`).stdout).toMatch(/^[ye]$/);
});

test('a value that is not UTF-8 passes through fs_ini_val and fs_read_lines', () => {
  const code = `eval "$(shellac init bash)"; fs_ini_val f a.k $'\\xe9'; fs_ini_val f a.k; fs_read_lines f; echo "\${FS_LINES[1]}"`;
  expect(bash(code, { cwd: scratch(), encoding: 'latin1' }).stdout).toBe('\xe9\nk=\xe9\n');
});
