import { chmodSync, readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { enterScratch, script, startScript } from '@shellac/testing';
import { expect, test } from 'vitest';
import { expectRefusal, textOf } from './edits.fixture.ts';
import { get, read, remove, set } from './index.ts';

const FILES = [
  ['F.JSON', '{\n\t"k":\t"é",\n\t"j": "old"\n}\n'],
  ['f.Yml', '# é\nk:\té\nj: old\n'],
  ['f.toml', '# é\nk\t= "é"\nj = "old"\n'],
  ['f.ini', '; é\nk\t= é\nj = old\n'],
  ['.env.local', '# é\n\tk=é\nj=old\n'],
  ['sshd_config', '# é\nK\té\nj old\n'],
];

const FORMS = {
  'a byte order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'CR alone': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
};

test.each(FILES.flatMap(([file, text]) => Object.keys(FORMS).map((form) => [file, form, text])))(
  '%s is read and kept with %s',
  (file, form, text) => {
    enterScratch({ [file]: FORMS[form](text) });
    expect([get(file, 'k'), set(file, 'j', 'new')]).toEqual(['é', true]);
    expect(readFileSync(file)).toEqual(FORMS[form](text.replace('old', 'new')));
  },
);

test.each(FILES.filter(([file]) => file !== 'f.toml'))(
  'in %s, bytes that are not UTF-8 are kept, but not returned',
  (file, text) => {
    enterScratch({ [file]: Buffer.from(text, 'latin1') });
    expect(() => get(file, 'k')).toThrow('must be valid UTF-8');
    set(file, 'j', 'new');
    expect([get(file, 'j'), readFileSync(file, 'latin1')]).toEqual(['new', text.replace('old', 'new')]);
  },
);

test.each(FILES)('%s is not touched if it is so already', (file, text) => {
  enterScratch({ [file]: text });
  const stamp = () => ['ino', 'mtimeNs', 'ctimeNs'].map((field) => statSync(file, { bigint: true })[field]);
  const before = stamp();
  expect([set(file, 'j', 'old'), remove(file, 'none'), stamp()]).toEqual([false, false, before]);
});

test('a missing file cannot be read, has nothing to remove, and is made by set', () => {
  enterScratch();
  expect(() => get('f.json', 'a')).toThrow(expect.objectContaining({ code: 'ENOENT' }));
  expect([remove('f.json', 'a'), remove('new/f.json', 'a'), readdirSync('.')]).toEqual([false, false, []]);
  expect([set('new/f.json', 'a', 1), read('new/f.json')]).toEqual([true, { a: 1 }]);
});

test('a link tells the format by its target, which keeps its mode', () => {
  enterScratch({ 'f.yaml': 'a: 1\n', current: { link: 'f.yaml' } });
  chmodSync('f.yaml', 0o600);
  set('current', 'a', 2);
  expect([readlinkSync('current'), textOf('f.yaml'), statSync('f.yaml').mode & 0o777]).toEqual([
    'f.yaml',
    'a: 2\n',
    0o600,
  ]);
});

test('a name that tells no format is an error', () => {
  enterScratch({ 'app.conf': 'a=1\n' });
  expect(() => get('app.conf', 'a')).toThrow('Cannot tell the format of "app.conf"');
  expect(() => get('app.conf', 'a', { format: 'toString' })).toThrow('must be one of json, yaml');
  expect([get('app.conf', 'a', { format: 'toml' }), get('app.conf', 'a', { format: 'env' })]).toEqual([1, '1']);
});

test.for(['a."x.y"[1]', '.a["x.y"][-1]', "a.'x.y'.1", ['a', 'x.y', 1]])('the key %j finds its value', (key) => {
  enterScratch({ 'f.json': '{"a": {"x.y": [1, 2]}}' });
  expect(get('f.json', key)).toBe(2);
});

test.each([
  ['', 1, 'must be a path'],
  ['a..b', 1, 'must be a path'],
  ['a[x]', 1, 'must be a path'],
  ['.', 1, 'must name a part'],
  ['s.t', 1, 's must hold an object, got a string'],
  ['a.t', 1, 'a must hold an object, got an array'],
  ['a[2]', 1, 'must be from 0 to 1'],
  ['s', { t: new Date(0) }, 'got Date at t'],
  ['s', '\ud800', 'valid Unicode'],
])('%j cannot become %o', (...edit) => expectRefusal('f.json', '{"a": [1], "s": "x"}', ...edit));

test('a value that was left out is no request to remove the key', () => {
  enterScratch({ 'f.json': '{"a": 1}' });
  expect(() => set('f.json', 'a', undefined)).toThrow(TypeError);
});

test('a check sees the draft, and can stop the edit', () => {
  enterScratch({ sshd_config: 'Port 22\n' });
  const seen = [];
  const check = (draft) => {
    seen.push([textOf(draft), textOf('sshd_config')]);
    if (!textOf(draft).includes('Port 2')) throw new Error('no port');
  };
  expect(() => remove('sshd_config', 'Port', { check })).toThrow('no port');
  expect([set('sshd_config', 'Port', 23, { check }), set('sshd_config', 'Port', 23, { check })]).toEqual([true, false]);
  expect(seen).toEqual([
    ['', 'Port 22\n'],
    ['Port 23\n', 'Port 22\n'],
  ]);
  expect([readdirSync('.'), textOf('sshd_config')]).toEqual([['sshd_config'], 'Port 23\n']);
});

test('a dry run says what it would change, and changes nothing', () => {
  const cwd = enterScratch({ '.env': 'A=1\n' });
  const code = `import { remove, set } from '@shellac/config';
    console.log([set('.env', 'A', 1), set('.env', 'A', 'secret'), remove('.env', 'A'), set('new/f.json', ['a', 0], 1)].join());
    set('.env', 'B', 2, { dryRun: false });`;
  const { stdout, stderr } = script(code, { cwd, env: { SHELLAC_DRY_RUN: '1' } });
  expect([stdout, stderr.match(/^\[DRY-RUN\] /gm).length]).toEqual(['false,true,true,true\n', 3]);
  expect([readdirSync('.'), textOf('.env')]).toEqual([['.env'], 'A=1\nB=2\n']);
});

test('edits by several processes lose no update', async () => {
  const cwd = enterScratch();
  const code = `import { set } from '@shellac/config';
    for (let n = 0; n < 15; n++) set('new/f.yaml', [process.argv[2], n], n);`;
  const writers = ['a', 'b', 'c'].map((name) => startScript(code, { cwd, args: [name] }).done);
  expect(await Promise.all(writers)).toEqual(Array(3).fill({ status: 0, stdout: '', stderr: '' }));
  const all = [...Array(15).keys()];
  expect(read('new/f.yaml')).toEqual({ a: all, b: all, c: all });
});

const laughs = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]\n`).join('');

test.each([
  ['f.json', 'size', ' '.repeat(8 * 2 ** 20 + 1), 'at most 8 MiB'],
  ['f.json', 'nesting', '['.repeat(1e6), 'line 1: values must be nested at most 100 deep'],
  ['f.yaml', 'nesting', '['.repeat(1e6), 'at most 100 deep'],
  ['f.yaml', 'nesting of blocks', '- '.repeat(1e6), 'at most 100 deep'],
  ['f.toml', 'nesting', `a = ${'['.repeat(1e6)}`, 'at most 100 deep'],
  ['f.toml', 'nesting of keys', `${'a.'.repeat(1e6)}a = 1`, 'at most 100 deep'],
  ['f.toml', 'a string', `a = "${'x'.repeat(1e6)}"`, 'at most 65,536 characters'],
  ['f.json', 'values', `[${'1,'.repeat(1e6)}1]`, 'at most 250,000 values'],
  ['f.yaml', 'documents', '---\n'.repeat(1e5), 'at most 10,000 documents'],
  ['f.yaml', 'aliases', `a0: &a0 x\n${laughs}`, 'at most 250,000 values, with aliases expanded'],
  [
    'f.yaml',
    'aliases of a long string',
    `a: &a ${'x'.repeat(1e6)}\nb: [${'*a,'.repeat(1000)}]`,
    'with aliases expanded',
  ],
])('%s is refused beyond the limit of %s', (file, _, text, message) => {
  enterScratch({ [file]: text });
  expect(() => get(file, 'a')).toThrow(message);
});

test.each(['f.json', 'f.yaml', 'f.toml'])('%s may be nested up to the limit', (file) => {
  enterScratch();
  set(file, Array(100).fill('a'), 1);
  expect(get(file, Array(100).fill('a'))).toBe(1);
  expect(() => set(file, Array(100).fill('a'), [1])).toThrow('at most 100 deep');
});
