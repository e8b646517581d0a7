import { bash, scratch, shellac, start } from '@shellac/testing';
import { describe, expect, test } from 'vitest';

const ODD = 'caf\xe9 \0\r\n';
const latin1 = (text) => ({ input: Buffer.from(text, 'latin1'), encoding: 'latin1' });

test.each([
  ...['first', 'last', 'at 1', 'range 1', 'at_most_one', 'exactly_one', 'longest', 'grep f.'].map((call) => [
    call,
    ODD,
  ]),
  ['join', 'caf\xe9 \0\n'],
  ['first_of col', 'caf\xe9\r\n'],
])('line_%s prints the bytes that it read', (call, stdout) => {
  expect(shellac(`line_${call}`.split(' '), latin1(ODD))).toEqual({ status: 0, stdout, stderr: '' });
});

test.each([
  ['line_first', 'a\r\nbb\n', '"a"\n'],
  ['line_at 3', 'a\nbb\n', 'null\n'],
  ['line_longest', 'a\nbb\r\n', '"bb"\n'],
  ['line_grep .', 'a\r\nbb', '"a"\n"bb"\n'],
  ['line_join', 'a\nbb\n', '"a,bb"\n'],
  ['line_count', 'a\nbb\n', '2\n'],
  ['line_append a f', '', 'true\n'],
  ['speedrun_grep b', 'a\n b\r\n', '{"number":2,"text":" b"}\n'],
])('--json %s gives its typed result', (call, input, stdout) => {
  expect(shellac(['--json', ...call.split(' ')], { input, cwd: scratch() })).toEqual({ status: 0, stdout, stderr: '' });
});

test.each([['line_filter', 'ERR+OR'], ['line_join'], ['line_map', 'cat'], ['line_drop_last'], ['speedrun_nl']])(
  '%s prints while its input is still open',
  async (...call) => {
    const running = start(['shellac', ...call]);
    running.child.stdin.write('ERROR\nmore\n');
    expect(await running.waitFor('ERROR')).toContain('ERROR');
  },
);

test('a stray byte in a pattern matches only a stray byte', () => {
  const code = String.raw`printf '\303\251\n\251\n\377\n' >f; shellac line_filter $'\251' f; shellac line_remove $'^\377' f; cat f`;
  expect(bash(code, { cwd: scratch(), encoding: 'latin1' }).stdout).toBe('\xa9\n\xc3\xa9\n\xa9\n');
});

test.each([
  [['line_tail', '+2', 'f'], 2, 'N must be a number in digits'],
  [['line_remove', 'a\n', 'f'], 2, 'must not contain a newline'],
  [['line_remove', '', 'f'], 1, 'missing argument BRE'],
  [['line_ensure', 'a\nb', 'f'], 2, 'must not contain a newline'],
  [['line_ensure', '-a', '\\(', 'b', 'f'], 2, 'pattern'],
  [['line_ensure', '-x', 'b', 'f'], 1, 'unknown option'],
  [['line_intersect', '-', '-'], 2, 'only one'],
  [['line_count', '.'], 1, 'directory'],
  // Not even root may read it, and its name is not the text to count.
  [['line_count', '/proc/sys/vm/drop_caches'], 1, 'permission denied'],
])('%j is refused', (call, status, reason) => {
  const outcome = shellac(call, { cwd: scratch({ f: 'a\n' }) });
  expect(outcome).toEqual({ status, stdout: '', stderr: expect.stringContaining(reason) });
});

test('line_sort hands sort its arguments as bytes, and says when there is none', () => {
  expect(bash(String.raw`shellac line_sort -t $'\377' -k2`, latin1('a\xff2\nb\xff1\n')).stdout).toBe(
    'b\xff1\na\xff2\n',
  );
  expect(bash('PATH=/none "$(type -P node)" -- "$(type -P shellac)" line_sort -r').status).toBe(127);
});

describe.each([
  ['a process', 'line_map() { shellac line_map "$@"; }'],
  ['a bash function', 'eval "$(shellac init bash)"'],
  ['a bash function without the helper', 'SHELLAC_RESIDENT=0; eval "$(shellac init bash)"'],
])('line_map as %s', (_, setup) => {
  const call = (code, options) => bash(`${setup}; set -Ceuo pipefail; IFS=:; ${code}`, { cwd: scratch(), ...options });

  test('passes on every byte', () => {
    const text = `${ODD}\\n\\c%s\\\n-e\n\xc3\n`;
    expect(call('line_map cat', latin1(text))).toEqual({ status: 0, stdout: text, stderr: '' });
  });

  test('runs every line, whether or not COMMAND reads it, and ends with the last status', () => {
    const outcome = call(
      'printf "%0100000d\\n" 1 2 | line_map "echo ran; exit 3" || echo "$?"; line_map false </dev/null',
    );
    expect(outcome).toEqual({ status: 0, stdout: 'ran\nran\n3\n', stderr: '' });
  });

  test('ends when its reader does', () => {
    expect(call('yes | line_map cat | head -n 1')).toEqual({ status: 141, stdout: 'y\n', stderr: '' });
  });

  test('fails for a file that is missing', () => {
    expect(call('line_map cat absent')).toEqual({
      status: 1,
      stdout: '',
      stderr: 'line_map: absent: no such file or directory\n',
    });
  });
});
