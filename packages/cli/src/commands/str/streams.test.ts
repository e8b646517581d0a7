import { readFileSync } from 'node:fs';
import { csvWrap, n2c } from '@shellac/str';
import { bash, installed, run, scratch, shellac, start, terminal } from '@shellac/testing';
import { describe, expect, test } from 'vitest';

const quiet = (stdout, status = 0) => ({ status, stdout, stderr: '' });

describe('output', () => {
  test.each([
    ['str_repeat abcdefg 100000', 'abcdefg\n'.repeat(100_000)],
    ['str_toupper list', 'LINE\n'.repeat(100_000)],
  ])('of %s is whole through a slow pipe', (command, expected) => {
    // Bash reads a pipe one byte at a time.
    const code = `shellac ${command} | { mapfile; printf %s "\${MAPFILE[@]}"; }`;
    expect(bash(code, { cwd: scratch({ list: 'line\n'.repeat(100_000) }) })).toEqual(quiet(expected));
  });

  test.each(['str_repeat y 999999999999', 'str_toupper', 'str_rot13', 'str_to_base64', 'str_n2c', 'str_csvwrap'])(
    'to a closed pipe ends %s quietly',
    (command) => {
      const code = `yes 2>/dev/null | shellac ${command} | head -c 1 >/dev/null; exit "\${PIPESTATUS[1]}"`;
      expect(bash(code)).toEqual(quiet('', 141));
    },
  );
});

describe('input', () => {
  const unblock = ['python3', '-c', 'import os, sys; os.set_blocking(0, False); os.execvp(sys.argv[1], sys.argv[1:])'];

  describe.for([
    ['a slow pipe', []],
    ['a non-blocking pipe', unblock],
  ])('from %s, with a character split across writes,', ([, wrapper]) => {
    test.skipIf(wrapper.length > 0 && !installed('python3')).each([
      [['str_toupper'], 'ABC\n', 'É😀\n'],
      [['str_len'], '3 abc\n', '2 é😀\n'],
      [['str_n2c'], 'abc', ',é😀\n'],
      [['str_to_base64'], 'YWJjCsOp', '8J+YgAo=\n'],
    ])('is read right by %s', async (words, first, rest) => {
      const bytes = Buffer.from('abc\né😀\n');
      const { child, waitFor, done } = start([...wrapper, 'shellac', ...words]);
      child.stdin.write(bytes.subarray(0, 8));
      await waitFor(first);
      child.stdin.end(bytes.subarray(8));
      expect(await done).toEqual(quiet(first + rest));
    });
  });

  test('from a terminal is never read in place of TEXT', async () => {
    const calls = 'is_empty is_email toupper trim_all word_count to_base64 from_base64 rot13 hash chop len'.split(' ');
    const names = [...calls, 'match a', 'contains a', 'get_line 1', 'truncate 1'];
    const { stdout } = await terminal(names.map((name) => `shellac str_${name}; echo "=$?"`).join('\n')).done;
    expect(stdout.match(/(?<=^=)\d+/gm)).toEqual(names.map((name) => (name === 'len' ? '0' : '2')));
    expect(stdout.match(/missing argument TEXT/g)).toHaveLength(names.length - 1);
    expect(stdout).toContain('\n0\r\n=0');
  });

  test('is read to its end for one line, so that its writer does not fail', () => {
    expect(bash('set -o pipefail; seq 500000 | shellac str_get_line 2')).toEqual(quiet('2\n'));
  });
});

describe('a filter', () => {
  // Every byte, and many chunks that end anywhere in a line, a list or a group of three.
  const input = Buffer.alloc(700_001).map((_, at) => (at % 7 === 0 ? 0x2c : at % 4 === 3 ? 0x0a : (at * at) % 257));
  const exact = { input, encoding: 'latin1' };

  test.each([
    ['str_to_base64', 'base64 -w 0; echo'],
    ['str_rot13', 'tr A-Za-z N-ZA-Mn-za-m'],
    ['str_c2n', "tr , '\\n'; echo"],
    ['str_n2s', "paste -sd ' ' -"],
    ['str_hash ck', "cksum | cut -d ' ' -f 1"],
    ['str_hash sha384', "sha384sum | cut -d ' ' -f 1"],
  ])('%s agrees with %s', (command, tool) => {
    expect(shellac(command.split(' '), exact)).toEqual(bash(tool, exact));
  });

  test('gives what its function gives for the whole input', () => {
    const text = input.toString('latin1');
    expect(shellac(['str_n2c'], exact)).toEqual(quiet(`${n2c(text)}\n`));
    for (const perLine of [1, 7, 30_000]) {
      expect(shellac(['str_csvwrap', `${perLine}`], exact)).toEqual(quiet(csvWrap(text, { perLine })));
    }
  });

  test.skipIf(process.platform !== 'linux').each(['str_to_base64', 'str_hash', 'str_rot13', 'str_csvwrap', 'str_n2c'])(
    '%s holds less than it has read, though no line has ended',
    async (command) => {
      const size = 160 * 2 ** 20;
      const { child, done } = start(['sh', '-c', `exec shellac ${command} >/dev/null`]);
      await new Promise((resolve) => child.stdin.write(Buffer.alloc(size, 'a'), resolve));
      const [, peakKiB] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'));
      child.stdin.end();
      expect(await done).toEqual(quiet(''));
      expect(peakKiB * 1024).toBeLessThan(size);
    },
  );
});

test.each([
  ['str_url_encode', 'caf%E9\n'],
  ['str_to_hex', '636166e9\n'],
  ['str_to_base64', 'Y2Fm6Q==\n'],
  ['str_escape', "$'caf\\351'\n"],
  ['str_shell_quote', "'caf\xe9'\n"],
  ['str_url_decode', 'caf\xe9\n'],
  ['str_len -b', '4\n'],
  ['str_toupper', 'CAF\xe9\n'],
  ['str_reverse', '\xe9fac\n'],
  ['str_repeat', 'caf\xe9\n'],
  ['str_hash', run(['md5sum'], { input: Buffer.from('caf\xe9\n', 'latin1') }).stdout.replace(/ .*/, '')],
])('%s is right for an operand that is not UTF-8', (command, expected) => {
  expect(bash(`shellac ${command} $'caf\\351'`, { encoding: 'latin1' })).toEqual(quiet(expected));
});

test.each([
  [['str_is_int', '42'], '', [true]],
  [['str_len', 'é'], '', [1]],
  [['str_len'], 'é\n', [{ length: 1, line: 'é' }]],
  [['str_toupper'], 'a\nb\n', ['A', 'B']],
  [['str_fields', 'a:b', ':'], '', [['a', 'b']]],
  [['str_get_line', '3'], 'a\n', [null]],
  [['str_n2c'], 'é\nb\n', ['é,b']],
  [['str_repeat', 'a', '2'], '', ['a\na']],
  [['str_from_base64', 'w6k='], '', ['é']],
  [['str_ord', 'é'], '', [233]],
  [['str_hash', 'ck'], '', [4294967295]],
])('--json %j, given %j, prints %j', (words, input, values) => {
  const stdout = values.map((value) => `${JSON.stringify(value)}\n`).join('');
  expect(shellac(['--json', ...words], { input })).toEqual(quiet(stdout));
});
