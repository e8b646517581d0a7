import { enterScratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { expectEdit, expectMalformed, expectRefusal, textOf } from '../edits.fixture.ts';
import { get, read, remove, set } from '../index.ts';

const BLOCK = '\n# For git\nMatch User git\n  X11Forwarding no\n';

test.each([
  [`Port 22\n${BLOCK}`, 'X11Forwarding', 'yes', `Port 22\nX11Forwarding yes\n${BLOCK}`],
  ['#UseDNS no\n usedns\t= no # why\nUseDNS no\n', 'UseDNS', 'yes', '#UseDNS no\n usedns\t= yes # why\nUseDNS no\n'],
  ['Port 22\nPort 23\n', 'port', 2222, 'Port 2222\n'],
  ['Port\t22\nUseDNS no\n', 'Port', [22, 23], 'Port\t22\nPort\t23\nUseDNS no\n'],
  ['KbdInteractiveAuthentication no\n', 'ChallengeResponseAuthentication', 'yes', 'KbdInteractiveAuthentication yes\n'],
  ['', 'AllowUsers', 'a b', 'AllowUsers a b\n'],
  ['', 'Banner', '/a b', 'Banner "/a b"\n'],
  ['Host a\n  User b\nHost *\n  User c\n', 'User', 'd', 'Host a\n  User b\nHost *\n  User d\n'],
  [`X11Forwarding no\nx11forwarding yes\n${BLOCK}`, 'X11Forwarding', undefined, BLOCK],
])('in %j, %s becomes %o', (...edit) => expectEdit('sshd_config', ...edit));

test.each([
  ['UseDNS', 'no\nPermitRootLogin yes', 'one line'],
  ['UseDNS', '', 'not empty'],
  ['UseDNS', 'no # yes', 'read back'],
  ['UseDNS', ['no', 'yes'], 'one value'],
  ['Match', 'all', 'not start a block'],
])('%s cannot become %j', (...edit) => expectRefusal('sshd_config', 'Port 22\n', ...edit));

test.each([
  ['Port 22\nUseDNS\n', 2],
  ['Port 22\n\nBanner "/a\n', 3],
])('%j is malformed at line %i', (text, line) => expectMalformed('sshd_config', text, line));

test('an included file that wins is read, and is named in place of an edit that would do nothing', () => {
  const text = 'Include sshd_config.d/*.conf\nPasswordAuthentication no\n';
  enterScratch({ sshd_config: text, 'sshd_config.d/50.conf': '# cloud\nPasswordAuthentication yes\n' });
  expect(get('sshd_config', 'passwordauthentication')).toBe('yes');
  expect(() => set('sshd_config', 'PasswordAuthentication', 'no')).toThrow('50.conf", line 2, which is included');
  expect(() => remove('sshd_config', 'PasswordAuthentication')).toThrow('which is included');
  expect(set('sshd_config', 'UseDNS', 'no')).toBe(true);
  expect(textOf('sshd_config')).toBe(`${text}UseDNS no\n`);
});

test('a server has every port, and a client the first, also of what it includes', () => {
  const text = 'Port 22\nInclude more\n';
  enterScratch({ sshd_config: text, ssh_config: text, more: 'Port 23\n' });
  expect([get('sshd_config', 'Port'), get('ssh_config', 'Port')]).toEqual([['22', '23'], '22']);
});

test('a file that includes itself is refused', () => {
  enterScratch({ sshd_config: 'Include sshd_config\n' });
  expect(() => read('sshd_config')).toThrow('at most 16 deep');
});
