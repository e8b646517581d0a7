import { bash } from '@shellac/testing';
import { expect, test } from 'vitest';
import { arch, hostname, isDebianLike, isRedhatLike, kernel, os, osRelease } from '../index.ts';
import { inFolder, machine } from '../machine.fixture.ts';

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
  [
    { 'etc/redhat-release': 'CentOS release 6.10\nmore\n' },
    { name: 'CentOS release 6.10', id: 'centos', version: '6.10', distro: 'CentOS', family: 'RedHat' },
    [false, true],
  ],
  [
    {
      'etc/debian_version': 'squeeze/sid\n',
      'etc/lsb-release': 'DISTRIB_ID=Ubuntu\nDISTRIB_RELEASE=10.04\nDISTRIB_CODENAME=lucid\n',
    },
    { name: 'Ubuntu 10.04', id: 'ubuntu', version: '10.04', codename: 'lucid', distro: 'Ubuntu', family: 'Debian' },
    [true, false],
  ],
  [{ 'proc/sys/kernel/osrelease': '2.6.32\n' }, { name: 'Linux 2.6.32' }, [false, false]],
])('%j', (tree, expected, like) => {
  const options = machine(tree);
  expect(os(options)).toStrictEqual({ type: 'linux', ...expected });
  expect([isDebianLike(options), isRedhatLike(options)]).toEqual(like);
});

test.each([
  [{ 'os-release': 'ID="ol"\nNAME="Oracle Linux"\nVERSION="7.4"' }, 'Oracle Linux 7.4', 'RedHat'],
  [{ 'os-release': 'ID=sled\nNAME=SLED\nVERSION_ID=12.3' }, 'SLED 12.3', 'Suse'],
  [{ 'os-release': 'ID=Deepin\nNAME=Deepin' }, 'Deepin', 'Debian'],
  [{ 'os-release': 'ID=inhouse\nNAME=Ours', debian_version: '12.1' }, 'Ours', 'Debian'],
  [{ 'os-release': 'ID=inhouse\nID_LIKE=nixos', debian_version: '12.1' }, 'Debian 12.1', undefined],
  [{ 'os-release': 'ID=altlinux', 'altlinux-release': 'ALT 10', 'redhat-release': 'ALT 10' }, 'ALT 10', undefined],
  [{ 'oracle-release': 'Oracle Linux 6.9', 'redhat-release': 'Red Hat 6.9' }, 'Oracle Linux 6.9', 'RedHat'],
  [{ 'redhat-release': 'Rebuilt release 5' }, 'Rebuilt release 5', 'RedHat'],
  [{ 'system-release': 'Amazon Linux AMI release 2014.03' }, 'Amazon Linux AMI release 2014.03', 'RedHat'],
  [{ 'SuSE-release': 'openSUSE 11.4 (x86_64)\nVERSION = 11.4' }, 'openSUSE 11.4 (x86_64)', 'Suse'],
  [{ 'gentoo-release': 'Gentoo Base System release 2.0' }, 'Gentoo Base System release 2.0', 'Gentoo'],
  [{ 'alpine-release': '2.7.9' }, 'Alpine Linux 2.7.9', 'Alpine'],
  [{ 'arch-release': '' }, 'Arch Linux', 'Archlinux'],
])('%j is %s, of the family %s for every function', (files, name, family) => {
  const options = machine(inFolder('etc', files));
  const found = os(options);
  expect([found.name, found.family]).toEqual([name, family]);
  expect([isDebianLike(options), isRedhatLike(options)]).toEqual([family === 'Debian', family === 'RedHat']);
});

test('the host is as uname has it, and under a root never this one', () => {
  expect(`${hostname()} ${kernel()}\n`).toBe(bash('uname -nr').stdout);
  const options = machine({ 'etc/hostname': '# set at boot\ndb.example.com\n', 'proc/sys/kernel/arch': 'i686\n' });
  expect([hostname({ ...options, short: true }), arch(options)]).toEqual(['db', 'x86']);
  expect(() => kernel(options)).toThrow('osrelease');
});
