import { readdirSync, writeFileSync } from 'node:fs';
import { bash, enterScratch } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validateConfig } from '../index.ts';

function invalidLines(text) {
  writeFileSync('conf', text);
  return validateConfig('conf').map(({ line }) => line);
}

test('it sees the bytes that a shell would', () => {
  enterScratch();
  expect(invalidLines('\ufeffA=1\n# note\r\nB=2\r\n\nC=~\nD="3\r"\nE=3')).toEqual([1, 3, 5, 6]);
  expect(() => validateConfig('/dev/zero')).toThrow('larger than the limit of 16 MiB');
});

test('what fills /etc/default and /etc/sysconfig is valid', () => {
  enterScratch();
  const lines = [
    'OPTIONS=',
    'GRUB_CMDLINE_LINUX="rd.lvm.lv=vg/root quiet"  # kernel',
    '  # indented',
    ' \t',
    'export LANG=en_NZ.UTF-8',
    '\tARGS=--port=80',
    `NAME='Zoë'"'"'s $5 (net)'`,
    'QUOTED="a \\"b\\" \\$c \\`d\\`;"',
    'JAVA_OPTS="-Xmx1g \\\n  -Dx=y\n# no comment"',
    'ENV=production',
    'SPACED=a\\ b#c',
  ];
  expect(invalidLines(lines.join('\n'))).toEqual([]);
});

test.each([
  'A="$(id)"',
  'A="`id`"',
  'A="$B"',
  "A=$'b'",
  'A= id',
  'A="b" id',
  'A="b"#;id',
  'A="\\\\"$(id)"',
  'A="é\\";id;"',
  'A=(b)',
  'A=b>c',
  'A=b\\',
  'A="b',
  "A='b",
  'A[0]=b',
  'export A=b C',
  'OPTIND=B',
  "PS4='$(id)'",
  'PROMPT_COMMAND=id',
  "PORT='a[$(id)]'",
])('%s is invalid', (line) => {
  enterScratch();
  expect(invalidLines(`A=1\n${line}\n\nB=2\n`)).toContain(2);
});

test('lines are counted through a value that spans them', () => {
  enterScratch();
  expect(invalidLines('A="1\n2"\nid\nB="\n$C\nD=4')).toEqual([3, 4, 5]);
});

test('bash runs nothing and says nothing when it sources what is valid', () => {
  enterScratch({ 'valid/': '' });
  const piece = fc.constantFrom(...'"\'\\ #\n;`$()[]=', '\nA=', '\nexport B=', '\nRANDOM=', 'A', 'id', '$(id)', '""');
  const samples = fc
    .sample(fc.array(piece, { maxLength: 8, size: 'max' }), 5000)
    .map((pieces) => `A=${pieces.join('')}\n`);
  for (const [at, text] of samples.entries()) if (invalidLines(text).length === 0) writeFileSync(`valid/${at}`, text);
  expect(readdirSync('valid').length).toBeGreaterThan(300);
  const code = 'id() { echo ran >&2; }; for file in valid/*; do . "$file" || echo failed; done';
  expect(bash(code)).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('a huge value is read in one pass', () => {
  enterScratch();
  expect(
    invalidLines(`A="${'\\"a'.repeat(1e6)}"\nB='${'['.repeat(4e6)}'\nC=${'c'.repeat(4e6)}${' '.repeat(1e6)};`),
  ).toEqual([3]);
});
