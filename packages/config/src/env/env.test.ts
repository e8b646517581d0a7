import { enterScratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { expectEdit, expectMalformed, expectRefusal } from '../edits.fixture.ts';
import { get } from '../index.ts';

test.each([
  ['A=a#b # c', 'a#b'],
  ['A= # c', ''],
  ['export\tA="a\\"\\n\r\nb"\r\n', 'a"\\n\nb'],
  ['A=a\\\nb', 'ab'],
  ['A = two words  \n', 'two words'],
  ['A=db://h?a=1&b=2;c', 'db://h?a=1&b=2;c'],
  ['A="$HOME/$(echo "x")"', '$HOME/$(echo "x")'],
  ['A=`lsb_release -i 2> /dev/null || echo "Debian"`', '`lsb_release -i 2> /dev/null || echo "Debian"`'],
  ['a=1\n#A=2\nexport A\n', undefined],
])('in %j, A is %j', (text, value) => {
  enterScratch({ '.env': text });
  expect(get('.env', 'A')).toBe(value);
});

test.each([
  ['export A="x" # why\n', 'A', 'y', 'export A="y" # why\n'],
  ['export A=1', 'B', "it's $5", 'export A=1\nexport B="it\'s \\$5"\n'],
  ['A=1\nA=2\n', 'A', 3, 'A=1\nA=3\n'],
  ['A=$HOME\n', 'A', '$HOME', "A='$HOME'\n"],
  ['a.b=1\n', 'a.b', '~', "a.b='~'\n"],
  ['A="x\ny"\nB=1\nA=2\n', 'A', undefined, 'B=1\n'],
])('in %j, %s becomes %o', (...edit) => expectEdit('.env', ...edit));

test.each([
  ['A B', 1, 'a name must be'],
  ['A', null, 'got null'],
  ['A', '\0', 'NUL'],
])('%s cannot become %j', (...edit) => expectRefusal('.env', '', ...edit));

test.each([
  ['A=1\nB="open\nC=2\n', 2],
  ['A=1\nif true; then\nA=2\nfi\n', 2],
  ['A=1 B=2\n', 1],
])('%j is malformed at line %i', (text, line) => expectMalformed('.env', text, line));
