import { bash } from '@shellac/testing';
import { expect, test } from 'vitest';
import { arch, hostname, isDebianLike, isRedhatLike, kernel, os, osRelease } from './index.ts';
import { machine } from './machine.fixture.ts';

const RELEASE = `# ID=comment\nID=mint\nID_LIKE="ubuntu debian"\nA='x "y"'\nB="say \\"hi\\" \\$5 \\n"\n\nURL=https://example.com/?a=b#c\nC=d # note\nEMPTY=\n`;

test.each([
  ['as it is', RELEASE],
  ['with CRLF and a mark', `\ufeff${RELEASE.replaceAll('\n', '\r\n').slice(13)}`],
  ['as UTF-16', Buffer.from(`\ufeff${RELEASE}`, 'utf16le')],
])('os-release is read as a shell reads it, %s', (_, content) => {
  const release = osRelease(
    machine({ 'usr/lib/os-release': content, 'etc/os-release': { link: '/usr/lib/os-release' } }),
  );
  const keys = ['ID', 'ID_LIKE', 'A', 'B', 'URL', 'C', 'EMPTY'];
  const values = bash(`${RELEASE}\nprintf '%s\\n' ${keys.map((key) => `"$${key}"`).join(' ')}`).stdout.split('\n');
  expect(Object.entries(release)).toEqual(keys.map((key, at) => [key, values[at]]));
});

test.each([
  [
    { 'etc/os-release': `${RELEASE}PRETTY_NAME=Mint` },
    { name: 'Mint', id: 'mint', distro: 'mint', family: 'Debian' },
    [true, false],
  ],
  [
    { 'etc/os-release': 'ID=opensuse-leap\nPRETTY_NAME=Leap', 'etc/debian_version': '1' },
    { name: 'Leap', id: 'opensuse-leap', distro: 'openSUSE', family: 'Suse' },
    [false, false],
  ],
  [{ 'etc/redhat-release': 'CentOS release 6.10\nmore\n' }, { name: 'CentOS release 6.10' }, [false, true]],
  [{ 'proc/sys/kernel/osrelease': '2.6.32\n' }, { name: 'Linux 2.6.32' }, [false, false]],
])('%j', (tree, expected, like) => {
  const options = machine(tree);
  expect(os(options)).toStrictEqual({ type: 'linux', ...expected });
  expect([isDebianLike(options), isRedhatLike(options)]).toEqual(like);
});

test('the host is as uname has it, and under a root never this one', () => {
  expect(`${hostname()} ${kernel()}\n`).toBe(bash('uname -nr').stdout);
  const options = machine({ 'etc/hostname': '# set at boot\ndb.example.com\n', 'proc/sys/kernel/arch': 'i686\n' });
  expect([hostname({ ...options, short: true }), arch(options)]).toEqual(['db', 'x86']);
  expect(() => kernel(options)).toThrow('osrelease');
});
