import { bash, scratch } from '@shellac/testing';
import { describe, expect, test } from 'vitest';

const windows = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');
const outcome = (command, tree) =>
  bash(`shellac ${command}`, { cwd: scratch(tree), env: { SHELLAC_ROOT: '.' }, encoding: 'latin1' });

describe.each([
  ['etc/os-release', 'ID=debian\n', 'sys_os id', 'debian\n'],
  ['etc/redhat-release', 'CentOS 6\n', 'sys_os name', 'CentOS 6\n'],
  ['etc/hostname', 'web1\n', 'sys_hostname', 'web1\n'],
  ['etc/passwd', 'ann:x:1001:1::/:\nbob:x:1002:1::/:\n', 'user_uid bob', '1002\n'],
  ['etc/group', 'ops:x:7:\n', 'group_exists ops', ''],
  ['etc/resolv.conf', 'nameserver 192.0.2.1\n', 'net_dns', '192.0.2.1\n'],
])('%s', (file, text, command, stdout) => {
  test('is read as Windows saves it', () => {
    expect(outcome(command, { [file]: windows(text) })).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('is refused in UTF-16 without a mark', () => {
    expect(outcome(command, { [file]: windows(text).subarray(2) }).stderr).toContain('without a byte order mark');
  });
});

test('a system file in Latin-1 is printed as the same bytes', () => {
  expect(outcome('sys_os name', { 'etc/os-release': latin1('PRETTY_NAME="Café"\n') }).stdout).toBe('Café\n');
});

test.each([
  ['CRLF', 'A=1\r\n'],
  ['a byte order mark', '\ufeffA=1\n'],
  ['UTF-16', windows('A=1\n')],
])('validate_config names %s, which no editor shows', (cause, file) => {
  expect(outcome('validate_config file', { file })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
});

test('a blank line before a temperature is named', () => {
  expect(outcome('celsius_to_kelvin <file', { file: '\n20\n' }).stderr).toContain('first line of stdin is blank');
});

test('a public key as PuTTY saves it is named', () => {
  const file = '---- BEGIN SSH2 PUBLIC KEY ----\r\nAAAA\r\n---- END SSH2 PUBLIC KEY ----\r\n';
  expect(outcome('ssh_key_fingerprint file', { file }).stderr).toContain('ssh-keygen -i');
});
