import { readdirSync, readFileSync } from 'node:fs';
import { enterScratch, installed, run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMS, LATIN1 } from '../forms.fixture.ts';
import { emptyFile, iniVal, setIniVal } from '../index.ts';

test.each([...FORMS, LATIN1])('an edit of %s keeps every other byte', (_, save) => {
  enterScratch({ file: save('[a] ; café\n  k =\t1\n\n[b]\nlast=1') });
  setIniVal('file', 'a.k', '$&');
  setIniVal('file', 'a.new', '2');
  setIniVal('file', 'b.last', '3');
  expect(readFileSync('file')).toEqual(save('[a] ; café\n  k =\t$&\nnew=2\n\n[b]\nlast=3'));
  expect(iniVal('file', 'a.k')).toBe('$&');
});

test.each([
  ['the last of repeated keys', '[s]\nk=1\n[t]\n[s]\nk=2\n', '[s]\nk=1\n[t]\n[s]\nk=v\n'],
  ['after the header, past a comment that looks like it', '[s]\n# k=1\n', '[s]\nk=v\n# k=1\n'],
  ['after an unterminated line', '[s]\nj=1', '[s]\nj=1\nk=v\n'],
  ['in a new section after an unterminated line', 'k=1', 'k=1\n\n[s]\nk=v\n'],
  ['with no second blank line', '[S]\n\n', '[S]\n\n[s]\nk=v\n'],
])('a value is set: %s', (_, before, after) => {
  enterScratch({ file: before });
  setIniVal('file', 's.k', 'v');
  expect(readFileSync('file', 'utf8')).toBe(after);
});

test('keys above the first header are in the default section, and a comment replaces its like', () => {
  enterScratch({ file: 'top=1\n[s]\n' });
  for (const comment of ['one', 'two']) setIniVal('file', 'k', 'v', { comment });
  expect(readFileSync('file', 'utf8')).toBe('top=1\n;[k] two\nk=v\n[s]\n');
  expect(iniVal('file', 'default.top')).toBe('1');
});

test('only a value that is returned must be valid', () => {
  enterScratch({ file: Buffer.from('a=é\nb=1\n', 'latin1') });
  expect(() => iniVal('file', 'a')).toThrow(TypeError);
  expect([iniVal('file', 'b'), iniVal('file', 'a', { encoding: 'latin1' })]).toEqual(['1', 'é']);
});

test('whatever is accepted is read back, and disturbs no other key', () => {
  enterScratch();
  const text = fc.string({ unit: fc.constantFrom(...'aab.[]=;# \r'), maxLength: 2 });
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text, text)), (edits) => {
      emptyFile('file');
      const expected = new Map();
      for (const [section, key, value] of edits) {
        try {
          setIniVal('file', [section, key], value);
          expected.set(JSON.stringify([section, key]), value.trim());
        } catch (error) {
          expect(error).toBeInstanceOf(RangeError);
        }
      }
      for (const [key, value] of expected) expect(iniVal('file', JSON.parse(key))).toBe(value);
    }),
  );
});

test.each([
  ['[a]\nclé=1\n', 'a.clé'],
  ['[été]\nk=1\n', 'été.k'],
])('a name that may be there in Latin-1 is neither missed nor added again: %j', (text, key) => {
  enterScratch({ file: Buffer.from(text, 'latin1') });
  expect(() => iniVal('file', key)).toThrow('got the byte 0xe9');
  expect(() => setIniVal('file', key, '2')).toThrow('got the byte 0xe9');
  expect([iniVal('file', key, { encoding: 'latin1' }), iniVal('file', 'a.other')]).toEqual(['1', undefined]);
});

test.each([
  ['an indented list', '[s]\nk =\n  a>=1\n\n  # why\n  b = 2\n\n', 'a>=1\n\nb = 2', '[s]\nk =v\n  # why\n\n'],
  ['a second URL', '[s]\nk=http://a/\n  http://b/?x=1\n', 'http://a/\nhttp://b/?x=1', '[s]\nk=v\n'],
  ['a backslash', '[s]\nk=a \\\nb=1 \\\n[c]\nj=2\n', 'a b=1 [c]', '[s]\nk=v\nj=2\n'],
  ['a Windows path', '[s]\nk=C:\\dir\\\nj=2\n', 'C:\\dir\\', '[s]\nk=v\nj=2\n'],
  ['an indented key below', '[s]\nk=1\n\tguest ok = yes\n', '1', '[s]\nk=v\n\tguest ok = yes\n'],
  ['a colon', '[s]\nk : http://a/?x=1\n', 'http://a/?x=1', '[s]\nk : v\n'],
  ['a colon in another name', '[s]\nk:j = 1\nk=2\n', '2', '[s]\nk:j = 1\nk=v\n'],
  ['no value', '[s] ; see [t]\nk\n', undefined, '[s] ; see [t]\nk=v\n'],
])('a key with %s is read and replaced whole', (_, before, value, after) => {
  enterScratch({ file: before });
  expect(iniVal('file', 's.k')).toBe(value);
  setIniVal('file', 's.k', 'v');
  expect(readFileSync('file', 'utf8')).toBe(after);
});

test('a unit file is read as systemd reads it', () => {
  enterScratch({ 'a.service': '[X]\nA=one\\\n# no\n; no\nB=two\nC=\\\\\n  D=\n    E=1\nF=x\\\n\nG=1\n' });
  const values = [...'ABCDEFG'].map((name) => iniVal('a.service', ['X', name]));
  expect(values).toEqual(['one B=two', undefined, '\\\\', '', '1', 'x', '1']);
});

test.each([
  ['file', '[osd]\n[osd.0]\n', 'osd.0.k', '[osd]\n[osd.0]\nk=v\n'],
  ['file', '[a]\nb.k=1\n[a.b]\n', 'a.b.k', '[a]\nb.k=v\n[a.b]\n'],
  ['file', '[disk[0]]\n', 'disk[0].k', '[disk[0]]\nk=v\n'],
  ['file', 'vm.swappiness = 1\n', 'net.ipv4.k', 'vm.swappiness = 1\nnet.ipv4.k=v\n'],
  ['file', '#net.ipv4.k=1\n', 'net.ipv4.k', '#net.ipv4.k=1\nnet.ipv4.k=v\n'],
  ['sysctl.d/90-app.conf', '', 'net.ipv4.k', 'net.ipv4.k=v\n'],
  ['.gitconfig', '', 'url.a.b.k', '[url "a.b"]\nk=v\n'],
])('in %s with %j, the name %s finds its place', (file, before, key, after) => {
  enterScratch({ [file]: before });
  setIniVal(file, key, 'v');
  expect([readFileSync(file, 'utf8'), iniVal(file, key)]).toEqual([after, 'v']);
});

test.each([
  ['[s]\nk=1\nj=2\n', 'a \\'],
  ['[s]\nk=1\n  j=2\n', ''],
  ['[s]\nj=a \\', '1'],
])('an edit of %j that would join two lines is refused', (text, value) => {
  enterScratch({ file: text });
  expect(() => setIniVal('file', 's.k', value)).toThrow('not run into the line above or below');
  expect(readFileSync('file', 'utf8')).toBe(text);
});

const PYTHON = `import configparser, json, sys
file = configparser.RawConfigParser(); file.read(sys.argv[1])
print(json.dumps({s + '.' + k: v.strip() for s in file.sections() for k, v in file[s].items()}))`;

const READERS = {
  python3: (file) => JSON.parse(run(['python3', '-c', PYTHON, file]).stdout),
  git: (file) =>
    Object.fromEntries(
      run(['git', 'config', '-zlf', file])
        .stdout.split('\0')
        .slice(0, -1)
        .map((each) => each.split('\n')),
    ),
};

test.for([
  [
    'python3',
    'setup.cfg',
    '[a.b]\nenv = A=1\n  B=2\ndir: C:\\\nlist =\n\tx\n\n; no\n\t[y]\n\n[c]\n  k:v=1\n  j = 2\n  [d]\n  k=3\n',
  ],
  ['git', 'config', '[core]\neditor =\n\tpager = less\\\nx=1\n[remote "a.b"]\n\turl = h:p\n\t\tfetch = a \\\nb\n'],
])('%s reads the same values, before and after each edit', ([reader, file, text], { skip }) => {
  skip(!installed(reader));
  enterScratch({ [file]: text });
  const expected = READERS[reader](file);
  const keys = Object.keys(expected);
  expect(keys.length).toBeGreaterThan(3);
  expect(Object.fromEntries(keys.map((key) => [key, iniVal(file, key)]))).toEqual(expected);
  for (const key of [...keys.map((each) => each.replace(/\w+$/, 'new')), ...keys]) {
    setIniVal(file, key, 'set');
    expect(READERS[reader](file)).toEqual(Object.assign(expected, { [key]: 'set' }));
  }
});

test('a key that is refused leaves no new folder', () => {
  enterScratch();
  expect(() => setIniVal('new/file', 's.', 'v')).toThrow(RangeError);
  expect(readdirSync('.')).toEqual([]);
});

test('a huge line is read in linear time', () => {
  enterScratch({ file: `${'a.'.repeat(3_000_000)}\nk=1\n  ${'a b'.repeat(3_000_000)}\n` });
  expect([iniVal('file', 's.k'), iniVal('file', 'k').length]).toEqual([undefined, 9_000_002]);
});

test.each([
  ['my.cnf', '[s]\nk=1\n  skip-networking\n', '1'],
  ['file', '[mysqld]\n[s]\nk=dir\\\nskip-networking\n', 'dir\\'],
  ['php.ini', '[s]\nk=\n  j=2\n', ''],
  ['file', '[s]\nk=1\n  extension[]=2\n', '1'],
  ['file', '[s]\nk=dir\\\nÜbung=2\n', 'dir\\'],
  ['file', '[s]\nk=C:\\dir\\\n  j=2\n', 'C:\\dir\\'],
  ['file', '[Service]\n[s]\nk=\\\\host\\share\\\nj=2\n', '\\\\host\\share\\'],
  ['file', '[s]\nk=\n\n  [t]\n  j=2\n', ''],
])('in %s with %j, the lines below a key are no part of its value', (file, text, value) => {
  enterScratch({ [file]: text });
  expect(iniVal(file, 's.k')).toBe(value);
  setIniVal(file, 's.k', 'v');
  expect(readFileSync(file, 'utf8')).toBe(text.replace(`k=${value}`, 'k=v'));
});

test.each([
  ['[s]\nk=\n  j=2\n', 'may continue it or stand alone'],
  ['[s]\nk=dir\\\n  j=2\n', 'may continue it or stand alone'],
  ['k=1\rj=2\r\n', 'CR alone'],
])('an edit of %j, which might remove another key, is refused', (text, message) => {
  enterScratch({ file: text });
  expect(() => setIniVal('file', 's.k', 'v')).toThrow(message);
  expect(readFileSync('file', 'utf8')).toBe(text);
});

test("a setting of PHP's is found by its own name", () => {
  enterScratch({ 'php.ini': '[Date]\n;date.timezone =\n[opcache]\nopcache.enable = 0\n' });
  setIniVal('php.ini', 'date.timezone', 'UTC');
  setIniVal('php.ini', 'opcache.enable', '1');
  expect(readFileSync('php.ini', 'utf8')).toBe(
    '[Date]\ndate.timezone=UTC\n;date.timezone =\n[opcache]\nopcache.enable = 1\n',
  );
});
