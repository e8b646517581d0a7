import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { enterScratch, run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { append, applyEdit, ensure, previewEdit, remove } from '../index.ts';
import { anyBytes, content, ending, raw, split } from '../stream/model.fixture.ts';

const anyMark = fc.constantFrom('', '\xef\xbb\xbf');
const anyBody = anyBytes.filter((bytes) => !/^[^\n]*\r[^\n]+\n$/.test(bytes));
const held = () => readFileSync('f', 'latin1');
const endingOf = (all) => ending(all[0] ?? '') || '\n';

function inserted(all, at, text) {
  if (at < 0 || at > all.length) return undefined;
  const before = all.slice(0, at).map((each) => (ending(each) ? each : each + endingOf(all)));
  return [...before, `${text}\n`.replaceAll('\n', endingOf(all)), ...all.slice(at)];
}

/** Checks that `change` leaves the lines that `model` gives, or if that gives none, refuses and changes nothing. */
async function check(change, model) {
  enterScratch();
  await fc.assert(
    fc.asyncProperty(anyMark, anyBody, fc.nat(7), async (mark, body, n) => {
      writeFileSync('f', raw(mark + body));
      const expected = model(split(body), n);
      const attempt = (async () => change(n, split(body)))();
      await (expected ? attempt : expect(attempt).rejects.toThrow(RangeError));
      expect(held()).toBe(mark + (expected?.join('') ?? body));
      expect(readdirSync('.')).toEqual(['f']);
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 2) },
  );
}

test.each([
  ['append', (all) => inserted(all, all.length, '$&\n\xe9')],
  ['insert', (all, n) => inserted(all, n - 1, '$&\n\xe9')],
  ['replace', (all, n) => all[n - 1] && all.with(n - 1, `$&${endingOf(all)}\xe9${ending(all[n - 1])}`)],
  ['delete', (all, n) => all[n - 1] && all.toSpliced(n - 1, 1)],
])('to %s a line keeps every other byte, as its preview shows', (kind, model) =>
  check((lineNumber) => {
    const edit = { kind, lineNumber, text: '$&\n\udce9' };
    const preview = Buffer.concat([...previewEdit('f', edit)]);
    applyEdit('f', edit);
    expect(held()).toBe(preview.toString('latin1'));
  }, model),
);

const lacksA = (all) => !all.map(content).includes('a');
const afterB = (all) => all.findIndex((each) => each.includes('b')) + 1 || -1;

test.each([
  ['at the end', () => append('f', 'a'), (all) => all.length],
  ['by number', (n) => ensure('f', 'a', { lineNumber: n + 1 }), (_, n) => n],
  ['after a match', () => ensure('f', 'a', { after: /b/ }), afterB],
])('a line is added %s only if it is absent', (_, add, place) =>
  check(
    async (n, all) => expect(await add(n)).toBe(lacksA(all)),
    (all, n) => (lacksA(all) ? inserted(all, place(all, n), 'a') : all),
  ),
);

test('removing lines keeps every other byte', () => {
  const kept = (all) => all.filter((each) => !each.startsWith('a'));
  return check(async (_, all) => expect(await remove('f', /^a/)).toBe(all.length - kept(all).length), kept);
});

test('edits are right across the chunks of a large file, and test each line once', async () => {
  const all = Array.from({ length: 300_000 }, (_, at) => `${at + 1}\r\n`).with(0, `${'x'.repeat(65_535)}\r\n`);
  enterScratch({ f: all.join('') });
  let tested = 0;
  expect(await remove('f', (_, number) => ++tested > 100_000 && number % 2 === 0)).toBe(100_000);
  expect(tested).toBe(300_000);
  await ensure('f', 'new', { after: '99999' });
  applyEdit('f', { kind: 'replace', lineNumber: 150_000, text: 'changed' });
  const left = all.filter((_, at) => at < 100_000 || at % 2 === 0);
  expect(held()).toBe(left.toSpliced(99_999, 0, 'new\r\n').with(149_999, 'changed\r\n').join(''));
});

test('a file that needs no change is not touched, and a last line is appended', async () => {
  enterScratch({ f: 'a\n' });
  const before = statSync('f', { bigint: true });
  await Promise.all([append('f', 'a'), append('f', 'a\r'), ensure('f', 'a', { lineNumber: 9 }), remove('f', 'z')]);
  expect(statSync('f', { bigint: true })).toMatchObject({ ino: before.ino, ctimeNs: before.ctimeNs });
  await append('f', 'b');
  expect(statSync('f', { bigint: true }).ino).toBe(before.ino);
});

test('a match that throws midway leaves the file as it was', async () => {
  const text = 'a\n'.repeat(100_000);
  enterScratch({ f: text });
  await expect(remove('f', (_, number) => number < 90_000 || JSON.parse('{'))).rejects.toThrow(SyntaxError);
  expect(held()).toBe(text);
});

test('what cannot be edited safely is refused', async () => {
  enterScratch({
    little: raw('\xff\xfea\0'),
    big: raw('\xfe\xff\0a'),
    bare: 'a\0b\0\n\0',
    cr: 'a\rb\r',
    echoed: 'a\rb\n',
    f: 'a\n',
  });
  run(['mkfifo', 'pipe']);
  for (const [file, reason] of [
    ['little', 'UTF-16'],
    ['big', 'UTF-16'],
    ['bare', 'UTF-16'],
    ['cr', 'CR alone'],
    ['pipe', 'regular file'],
    ['.', 'regular file'],
  ]) {
    for (const edit of [append, ensure, remove]) await expect(edit(file, 'a')).rejects.toThrow(reason);
  }
  await expect(remove('echoed', 'a')).rejects.toThrow('CR alone');
  await expect(ensure('echoed', 'c', { after: 'a' })).rejects.toThrow('CR alone');
  expect(() => applyEdit('echoed', { kind: 'delete', lineNumber: 1 })).toThrow('CR alone');
  expect(await append('echoed', 'c')).toBe(true);
  await expect(append('new', 'a\nb')).rejects.toThrow(RangeError);
  await expect(remove('f', '')).rejects.toThrow(RangeError);
  expect(() => applyEdit('f', { kind: 'delete', lineNumber: 2 })).toThrow(
    'Cannot edit "f": the line number must be in the range 1 to 1, got 2',
  );
  expect([...previewEdit('new', { kind: 'append', text: 'a' })].join('')).toBe('a\n');
  expect(existsSync('new')).toBe(false);
});
