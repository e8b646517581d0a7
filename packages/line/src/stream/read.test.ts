import { createReadStream, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { enterScratch, hasFault, run } from '@shellac/testing';
import { expect, test } from 'vitest';
import * as line from '../index.ts';
import { printed, raw } from './model.fixture.ts';

async function* repeated(text, times = Infinity) {
  const chunk = Buffer.from(text);
  for (let done = 0; done < times; done++) yield chunk;
}

test('every kind of input gives the same lines', async () => {
  const text = 'é\r\n\nb\n';
  const folder = enterScratch({ 'my file': text });
  const inputs = [
    text,
    new TextEncoder().encode(`x${text}`).subarray(1),
    { file: 'my file' },
    { file: pathToFileURL(`${folder}/my file`) },
    { lines: ['é\r\n', 'b'] },
    { lines: line.read(text) },
    createReadStream('my file'),
    new Response(text).body,
  ];
  for (const input of inputs) expect(await line.read(input).toArray()).toEqual(['é', '', 'b']);
  expect([...line.readSync('my file')]).toEqual(['é', '', 'b']);
});

test.skipIf(hasFault('strayBytes'))('a file name need not be UTF-8', async () => {
  enterScratch();
  writeFileSync(raw('caf\xe9'), 'a\n');
  expect(await line.count({ file: 'caf\udce9' })).toBe(1);
});

test('each use reads afresh, and starts with fresh state', async () => {
  enterScratch({ f: 'a\na\n' });
  const lines = line.unique({ file: 'f' });
  expect(await lines.text()).toBe('a\n');
  writeFileSync('f', 'b\na\n');
  expect(await lines.text()).toBe('b\na\n');
});

test('a second use of a one-time source throws', async () => {
  enterScratch({ f: 'a\n' });
  for (const input of [createReadStream('f'), repeated('a\n', 1), new Response('a').body, { lines: ['a'].values() }]) {
    expect(await line.count(input)).toBe(1);
    await expect(line.count(input)).rejects.toThrow(/^Cannot read lines: a stream can be read only once/);
  }
});

test('bad arguments throw at the call, and read errors during iteration', async () => {
  enterScratch({ f: 'a\n' });
  for (const input of [undefined, 7, ['a'], { lines: 'a' }, { file: 3 }])
    expect(() => line.read(input)).toThrow(TypeError);
  for (const count of [-1, 1.5, Number.NaN, '2']) expect(() => line.head('', count)).toThrow(RangeError);
  expect(() => line.range('', 1, 0)).toThrow('Cannot select lines: a line number must be an integer, 1 or more, got 0');
  expect(() => line.indent('', 1025)).toThrow('from 0 to 1024');
  expect(() => line.scroll('', { delayMs: 2 ** 31 })).toThrow(RangeError);
  expect(() => line.filter('', undefined)).toThrow(TypeError);
  await expect(line.map('a', () => undefined).text()).rejects.toThrow('must be a string, got undefined');
  await expect(line.count(createReadStream('f', 'utf8'))).rejects.toThrow('pass lines as { lines }');
  await expect(line.head({ file: 'absent' }, 0).text()).rejects.toMatchObject({ code: 'ENOENT' });
  await expect(line.tail({ file: '.' }, 1).text()).rejects.toMatchObject({ code: 'EISDIR', path: '.' });
});

test('leaving a loop early closes the source', async () => {
  enterScratch({ f: 'a\n'.repeat(500_000) });
  for await (const _ of line.filter({ file: 'f' }, 'a')) break;
  for await (const _ of line.tail({ file: 'f' }, 400_000)) break;
  for (const _ of line.readSync('f')) break;
  const held = readdirSync('/proc/self/fd').map((fd) => statSync(`/proc/self/fd/${fd}`, { throwIfNoEntry: false }));
  expect(held.map((file) => `${file?.dev} ${file?.ino}`)).not.toContain(`${statSync('f').dev} ${statSync('f').ino}`);
  const stream = createReadStream('f');
  await line.first(stream);
  expect(stream.destroyed).toBe(true);
});

test('a function asks for nothing more once it has its answer', async () => {
  async function* twoLines() {
    yield raw('a\nb\n');
    throw new Error('read too far');
  }
  expect(
    await line
      .head(
        line.map(line.filter(twoLines(), /./), (text) => text),
        2,
      )
      .toArray(),
  ).toEqual(['a', 'b']);
  expect(await line.first(line.dropLast(twoLines()))).toBe('a');
  await expect(line.atMostOne(twoLines())).rejects.toThrow(RangeError);
});

test('calls of next that overlap are answered in order', async () => {
  const iterator = line.read(repeated('a\nb\n', 2))[Symbol.asyncIterator]();
  const results = await Promise.all(Array.from({ length: 5 }, () => iterator.next()));
  expect(results.map(({ value }) => value)).toEqual(['a', 'b', 'a', 'b', undefined]);
});

test('other work goes on while a large file is read', async () => {
  enterScratch({ f: 'a\n'.repeat(2 ** 20) });
  const done = [];
  setImmediate(() => done.push('other'));
  done.push(await line.count({ file: 'f' }));
  expect(done).toEqual(['other', 2 ** 20]);
});

test('waiting for a named pipe does not block its writer', async () => {
  enterScratch();
  run(['mkfifo', 'pipe']);
  const [lines] = await Promise.all([line.tail({ file: 'pipe' }, 1).toArray(), writeFile('pipe', 'a\nb\n')]);
  expect(lines).toEqual(['b']);
});

test('the last lines of a file are found without reading the rest', async () => {
  enterScratch();
  // A sparse file, whose first line is too long to hold and would take minutes to read.
  run(['sh', '-c', 'truncate -s 500G f; printf "\\na\\nb\\n" >>f']);
  expect(await line.tail({ file: 'f' }, 2).text()).toBe('a\nb\n');
});

test.each(['/proc/filesystems', '/sys/devices/system/cpu/possible'])('the size of %s is not believed', async (file) => {
  expect(await line.last({ file })).toBe(readFileSync(file, 'utf8').trimEnd().split('\n').at(-1));
});

test('one huge line in small chunks takes linear time', async () => {
  const huge = () => repeated(' '.repeat(500), 20_000);
  for (const lines of [line.unique(huge()), line.reject(huge(), 'x'), line.sort(huge())]) {
    expect((await printed(lines)).length).toBe(10_000_001);
  }
  const gap = `a${' '.repeat(5_000_000)}b`;
  expect(await line.lastField(line.trimEach(gap)).text()).toBe('b\n');
});

test('long lines of one length are told apart', async () => {
  const lines = Array.from({ length: 3000 }, (_, at) => String(at % 2999).padStart(17_000));
  expect(await line.count(line.unique({ lines }))).toBe(2999);
});

test('a line too long to hold is refused, but can be counted and passed on', async () => {
  const endless = (times) => repeated('x'.repeat(2 ** 20), times);
  await expect(line.filter(endless(), 'y').text()).rejects.toThrow(
    'Cannot read a line: it must be at most 256 MiB long',
  );
  expect(await line.count(line.head(endless(300), 1))).toBe(1);
});

test('more lines than can be held are refused', async () => {
  await expect(line.read(repeated('\n'.repeat(2 ** 16))).toArray()).rejects.toThrow('must fit in 1 GiB');
});

test('a signal ends a pause', async () => {
  const controller = new AbortController();
  const iterator = line.scroll('a\nb\n', { delayMs: 1e9, signal: controller.signal })[Symbol.asyncIterator]();
  expect(await iterator.next()).toEqual({ done: false, value: 'a' });
  const second = iterator.next();
  controller.abort();
  await expect(second).rejects.toMatchObject({ name: 'AbortError' });
});
