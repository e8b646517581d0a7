import { enterScratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { expectEdit, expectMalformed, expectRefusal } from '../edits.fixture.ts';
import { get, read } from '../index.ts';

test.each([
  ['php.ini', '[PHP]\nlimit = 16M   ; each\n', 'PHP.limit', '16M'],
  ['php.ini', '[Date]\ndate.timezone = "a;b" ; c\n', 'date.timezone', 'a;b'],
  ['php.ini', '[Date]\ndate.timezone = UTC\n', 'Date.date.timezone', 'UTC'],
  ['f.ini', '[Db]\nPort\t=\t1 # why\n', 'db.port', '1'],
  ['f.ini', '[a]\nK = 1\nk = 2\n', 'a.K', '1'],
  ['f.ini', '[a]\nk = #fff\n', 'a.k', '#fff'],
  ['f.ini', '[a]\nk = http://h/#x;y\n', 'a.k', 'http://h/#x;y'],
  ['f.ini', 'k = 1\n[default]\nk = 2\n', 'default.k', '2'],
  ['f.ini', 'k = 1\n[default]\nk = 2\n', 'k', '1'],
  ['f.ini', '[example.com]\nk = 1\n', 'example.com', { k: '1' }],
  ['setup.cfg', '[a]\nk = "x" ; y\n', 'a.K', '"x" ; y'],
  ['a.service', '[Service]\nExecStart=/bin/a "b" # c\n', 'Service.ExecStart', '/bin/a "b" # c'],
  ['a.service', '[Service]\nUser=a\n', 'Service.user', undefined],
  [
    'my.cnf',
    '!includedir /x\n[mysqld]\nskip-networking # why\nmax-size=1#c\n',
    'mysqld',
    { 'skip-networking': null, 'max-size': '1' },
  ],
  ['my.cnf', '[mysqld]\nmax-size=1\nmax_size=2\n', 'mysqld.max-size', '2'],
  ['.gitconfig', '[Remote "origin"]\n\tURL = a\n', 'remote.origin.url', 'a'],
  ['sysctl.conf', 'net.ipv4.ip_forward = 1\n', 'net.ipv4.ip_forward', '1'],
])('in %s with %j, %s is %j', (file, text, key, value) => {
  enterScratch({ [file]: text });
  expect(get(file, key)).toEqual(value);
});

test.each([
  ['php.ini', '[PHP]\nlimit = 16M   ; each\n', 'PHP.limit', '1G', '[PHP]\nlimit = 1G   ; each\n'],
  ['php.ini', '[Date]\n;date.timezone =\n', 'date.timezone', 'UTC', '[Date]\ndate.timezone = UTC\n;date.timezone =\n'],
  ['php.ini', '[PHP]\nlimit = 1\n[HOST=a]\nlimit = 3\n', 'limit', 2, '[PHP]\nlimit = 2\n[HOST=a]\nlimit = 3\n'],
  ['php.ini', '[PHP]\na =\n', 'PHP.a', 'E_ALL & ~E_NOTICE', '[PHP]\na = E_ALL & ~E_NOTICE\n'],
  ['php.ini', '[PHP]\na = ; why\n', 'PHP.a', 'x=1', '[PHP]\na = "x=1" ; why\n'],
  ['f.ini', '[a]\nK=1\n', 'A.k', 'x ; y', '[a]\nK="x ; y"\n'],
  ['f.ini', '[a]\nk=1', 'b.j', 2, '[a]\nk=1\n\n[b]\nj=2\n'],
  ['f.ini', '[a]\nk = 1\n', 'top', true, 'top = true\n\n[a]\nk = 1\n'],
  ['f.ini', '[a]\nk = 1 ; stays\nj = 2\n', 'a', { k: 1, n: 3 }, '[a]\nk = 1 ; stays\nn = 3\n'],
  ['my.cnf', '[mysqld]\n', 'mysqld.skip-networking', null, '[mysqld]\nskip-networking\n'],
  ['a.service', '', 'Service.User', 'app', '[Service]\nUser=app\n'],
  [
    '.gitconfig',
    '[core]\n\tbare = false\n',
    'remote.origin.url',
    'x',
    '[core]\n\tbare = false\n\n[remote "origin"]\n\turl = x\n',
  ],
  ['.npmrc', 'fund=false\n', '//r.example/:_authToken', 'x', 'fund=false\n//r.example/:_authToken=x\n'],
  ['.editorconfig', '[*]\na = 1\n', '"*.js".a', 2, '[*]\na = 1\n\n[*.js]\na = 2\n'],
  ['sysctl.conf', '# tuning\n', 'vm.swappiness', 1, '# tuning\nvm.swappiness = 1\n'],
  ['f.ini', '[a]\nk = 1\nj = 2\n[a]\nk = 3\n', 'a.k', undefined, '[a]\nj = 2\n[a]\n'],
  ['f.ini', '[a]\n\n[b]\nk = 1\n\n; about c\n[c]\n', 'b', undefined, '[a]\n\n; about c\n[c]\n'],
])('in %s with %j, %s becomes %o', expectEdit);

test.each([
  ['a.service', '[Service]\nUser=a\n', 'Service.User', 'b\nExecStart=c', 'must be read back'],
  ['my.cnf', '[mysqld]\nport=1\n', 'port', 2, 'in a section, as in mysqld.port'],
  ['f.ini', '[a]\nk = 1\n', 'a.k', [1], 'got an array'],
  ['f.ini', '[a]\nk = 1\n', 'a', 1, 'must stay a section'],
  ['f.ini', '[a]\nk =\n  j = 1\n', 'a.k', 1, 'may continue it'],
])('in %s with %j, %s cannot become %o', expectRefusal);

test.each([
  ['[a]\nk = 1\n[b\n', 3],
  ['[a]\nnot a setting\n', 2],
  ['[a]\n= 1\n', 2],
])('%j is malformed at line %i', (text, line) => expectMalformed('f.ini', text, line));

test('a key that git would read on the line of its section is not passed over', () =>
  expectMalformed('.gitconfig', '[user] ; me\n[core] bare = true\n', 2));

test('keys above the first section are at the top', () => {
  enterScratch({ 'f.ini': 'a = 1\n[b]\n[c]\nd = 2\n' });
  expect(read('f.ini')).toEqual({ a: '1', b: {}, c: { d: '2' } });
});
