import { enterScratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { expectEdit, expectMalformed, expectRefusal } from '../edits.fixture.ts';
import { get, read } from '../index.ts';

const MERGED = 'base: &base\n  a: 1\n  n: {x: 1}\nprod:\n  <<: *base\n  b: 2\ncopy: *base\n';

test.each([
  ['a:\n    b: v1   # pinned\nc: 1.50\n', 'a.b', '1.2.3', 'a:\n    b: 1.2.3   # pinned\nc: 1.50\n'],
  ['a: \'x\'\nb: "y"\n', 'a', "it's", "a: 'it''s'\nb: \"y\"\n"],
  ['a: no\n', 'a', 'no', 'a: "no"\n'],
  ['a: 1\n', 'on', ['010', '1:30', 1e21, Infinity], 'a: 1\n"on":\n  - "010"\n  - "1:30"\n  - 1.0e+21\n  - .inf\n'],
  ['a:\n    b:\n    - 1\n', 'c.d', [{ e: 1, f: 2 }], 'a:\n    b:\n    - 1\nc:\n    d:\n    - e: 1\n      f: 2\n'],
  ['a:\n  b: 1\n  # c: 2\n\n# next\nd: 1\n', 'a.e', 2, 'a:\n  b: 1\n  e: 2\n  # c: 2\n\n# next\nd: 1\n'],
  ['a: # why\nb: 1\n', 'a', 'x', 'a: x # why\nb: 1\n'],
  ['a:\n  # x: 0\nb: 1\n', 'a.x', 1, 'a:\n  x: 1\n  # x: 0\nb: 1\n'],
  ['a: [ # none yet\n]\n', 'a[0]', 1, 'a: [1 # none yet\n]\n'],
  ['a: {} # why\n', 'a.b', 1, 'a: # why\n  b: 1\n'],
  ['a: [x, y]\n', 'a[2]', 'p,q', 'a: [x, y, "p,q"]\n'],
  ['a: | # why\n    x\n\nb: 1\n', 'a', 'p\n\n q', 'a: |- # why\n    p\n\n     q\n\nb: 1\n'],
  ['a: |+\n  x\n\n', 'b', 1, 'a: |+\n  x\n\nb: 1\n'],
  ['a: &x !!str 1\n', 'a', 1, 'a: &x 1\n'],
  ['a: !Ref x\nb: 1\n', 'b', 2, 'a: !Ref x\nb: 2\n'],
  ['# only a comment\n', 'a', 1, '# only a comment\na: 1\n'],
  ['---\n', 'a', 1, '---\na: 1\n'],
  ['a: 1\n---\na: 2\n---\n', '[1].a', 3, 'a: 1\n---\na: 3\n---\n'],
  ['a: 1\n---\na: 2\n', '[2].a', 3, 'a: 1\n---\na: 2\n---\na: 3\n'],
  ['a: 1\n---\na: 2\n---\na: 3\n', '[1]', undefined, 'a: 1\n---\na: 3\n'],
  ['a: 1\n---\na: 2\n', '[1]', undefined, 'a: 1\n'],
  [MERGED, 'prod.a', 3, MERGED.replace('b: 2\n', 'b: 2\n  a: 3\n')],
  [MERGED, 'copy', 3, MERGED.replace('copy: *base', 'copy: 3')],
  ['# one\na: 1 # goes\n# two\nb: 2\n', 'a', undefined, '# one\n# two\nb: 2\n'],
  ['- a: 1\n  b: 2\n', '[0].a', undefined, '- b: 2\n'],
  ['a: # why\n  - 1\nb: 2\n', 'a[0]', undefined, 'a: [] # why\nb: 2\n'],
])('in %j, %s becomes %o', (...edit) => expectEdit('f.yaml', ...edit));

test.each([
  [MERGED, 'base.a', 2, 'nothing else may change, but prod.a would'],
  [MERGED, 'copy.a', 2, 'copy comes from an anchor'],
  [MERGED, 'prod.n.x', 2, 'prod.n comes from an anchor'],
  [MERGED, 'prod.a', undefined, 'prod.a comes from an anchor'],
  [MERGED, 'base', undefined, 'must stay readable'],
  ['a: 1\n---\na: 2\n', 'a', 3, 'has 2 documents, so it must start with an index, as in [0].a'],
])('in %j, %s cannot become %o', (...edit) => expectRefusal('f.yaml', ...edit));

test.each([
  ['a: 1\nb: 2\na: 3\n', 3],
  ['a:\n\tb: 1\n', 2],
  ['a: 1\nb: [1\n', 2],
  ['a: 1\nb: *none\n', 2],
  ['a: 1\nb: &b [*b]\n', 2],
  ['a: 1\n<<: 2\n', 2],
  ['a: 1\n---\nb: c: d\n', 3],
])('%j is malformed at line %i', (text, line) => expectMalformed('f.yaml', text, line));

test('the first of millions of errors ends the reading', () => expectMalformed('f.yaml', `"${'\\q'.repeat(3e6)}"`, 1));

test('scalars on which readers disagree are their text', () => {
  enterScratch({
    'f.yaml':
      'a: [no, 0644, 123e4567, 1:30, 2001-02-03, 0x1f, +.5, 1., True, ~, -.inf, 12345678901234567890]\n1.10: x\n',
    'old.yaml': '%YAML 1.1\n---\n[no, 0644, 1:30, 2001-02-03, 1_000.5]\n',
  });
  const a = ['no', '0644', '123e4567', '1:30', '2001-02-03', 31, 0.5, 1, true, null, -Infinity, 12345678901234567890n];
  expect([read('f.yaml'), read('old.yaml')]).toEqual([{ a, '1.10': 'x' }, [false, 420, 90, '2001-02-03', 1000.5]]);
});

test('a key of its own wins over a merged one, and an earlier merge over a later', () => {
  enterScratch({ 'f.yaml': 'x: &x {a: 1, b: 1}\ny: &y {b: 2, c: 2}\nz:\n  a: 0\n  <<: [*x, *y]\n' });
  expect(get('f.yaml', 'z')).toEqual({ a: 0, b: 1, c: 2 });
});
