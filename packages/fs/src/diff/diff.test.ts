import { readFileSync, writeFileSync } from 'node:fs';
import { installed, run, scratch } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diff } from '../index.ts';

const numbered = (length, line) => Array.from({ length }, (_, at) => `${line(at)}\n`).join('');
const text = fc
  .tuple(
    fc.array(fc.constantFrom('a\n', 'b\n', 'c\n', '\n', 'a\r\n', '-- x\n', 'é\n'), { maxLength: 30, size: 'max' }),
    fc.constantFrom('', 'a'),
  )
  .map(([lines, last]) => lines.join('') + last);

/** Has one `patch` turn each old text into the new. */
function expectToPatch(pairs) {
  const cwd = scratch(Object.fromEntries(pairs.map(([name, old]) => [name, old])));
  const input = pairs.map(([name, old, now]) => diff(old, now, { oldName: name, newName: name })).join('');
  expect(run(['patch', '--binary', '--fuzz=0', '-p0'], { cwd, input })).toMatchObject({
    status: 0,
    stdout: expect.not.stringContaining('offset'),
  });
  for (const [name, , now] of pairs) expect(readFileSync(`${cwd}/${name}`, 'utf8') === now, name).toBe(true);
}

test.skipIf(!installed('patch'))('patch applies it, whatever the endings and the name', () => {
  expectToPatch(
    fc.sample(fc.tuple(text, text), 300).map((pair, at) => [`${at}${['', ' x', '"\\', '\t\n'][at % 4]}`, ...pair]),
  );
});

test.skipIf(!installed('patch'))('texts with too many differences for the shortest edit still get a right one', () => {
  const size = 20_000;
  expectToPatch([
    ['unrelated', numbered(size, (at) => `a${at}`), numbered(size, (at) => `b${at}`)],
    ['reversed', numbered(size, (at) => at), numbered(size, (at) => size - at)],
    ['noise', numbered(size, (at) => (at * at) % 7), numbered(size / 2, (at) => (at * 31) % 5)],
    ['long', numbered(9, (at) => 'x'.repeat(size) + at), numbered(9, (at) => 'x'.repeat(size) + 2 * at)],
  ]);
});

test('it takes and adds as few lines as diff --minimal', () => {
  const cwd = scratch();
  const pairs = fc.sample(fc.tuple(text, text), 100);
  for (const [at, pair] of pairs.entries())
    for (const side of [0, 1]) writeFileSync(`${cwd}/${at}.${side}`, pair[side]);
  const { stdout } = run(['sh', '-c', 'for n in $(seq 0 99); do diff --minimal $n.0 $n.1 | grep -c "^[<>]"; done'], {
    cwd,
  });
  const size = ([old, now]) =>
    diff(old, now)
      .split('\n')
      .slice(2)
      .filter((line) => /^[-+]/.test(line)).length;
  expect(pairs.map(size)).toEqual(stdout.trim().split('\n').map(Number));
});

test.each([6, 7])('hunks are those of diff -u, with %i lines between two edits', (gap) => {
  const [old, now] = [
    numbered(30, (at) => at),
    numbered(30, (at) => ([5, 6 + gap, 29].includes(at) ? 'x' : at)).trim(),
  ];
  const cwd = scratch({ old, now });
  expect(diff(old, now)).toBe(run(['diff', '-u', '--label=old', '--label=new', 'old', 'now'], { cwd }).stdout);
});
