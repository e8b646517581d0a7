import { readdirSync, readFileSync } from 'node:fs';
import { bash, scratch, shellac } from '@shellac/testing';
import { expect, test } from 'vitest';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['a CRLF across two chunks', (text) => Buffer.from('x'.repeat(65_535) + text)],
  ['a byte order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', utf16],
  ['UTF-16BE', (text) => utf16(text).swap16()],
])('str_dos2unix changes only the line endings of %s', (_, save) => {
  // In UTF-16, these two letters are made of the bytes of CR and LF.
  const cwd = scratch({ file: save('\r\n\u0a0d\u0d0a\r\r\n\r') });
  expect(shellac(['str_dos2unix', 'file'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(`${cwd}/file`).equals(save('\n\u0a0d\u0d0a\r\n\r'))).toBe(true);
});

test('str_dos2unix streams, and creates nothing for a missing file', () => {
  const cwd = scratch();
  expect(bash("yes $'a\\r' | shellac str_dos2unix | head -1; shellac str_dos2unix no/file", { cwd })).toMatchObject({
    status: 1,
    stdout: 'a\n',
  });
  expect(readdirSync(cwd)).toEqual([]);
});
