import { bash, scratch, shellac, start } from '@shellac/testing';
import { expect, test } from 'vitest';

test.each([[[]], [['--json']]])('a command that dies prints only the exception, with the flags %j', (flags) => {
  expect(shellac([...flags, 'json_append_num', 'size', '1\n\x1b'])).toEqual({
    status: 1,
    stdout: '',
    stderr: '====> jsonprint exception: Cannot write "size": its value is not a number, got "1\\n\\u001b"\n',
  });
});

test.each([
  [['json_str', '-c', 'a', 'b'], '', '"a": "b",'],
  [['json_escape_str'], 'é\n'.repeat(50_000), 'é\\n'.repeat(50_000)],
  [['json_decomma'], '["é",]', '["é"]'],
  [['json_pretty'], '["é"]', '[\n    "é"\n]\n'],
  [['json_from_dkvp', 'a: b'], '', { key: 'a', value: 'b' }],
  [['json_require', 'sh', './gone'], '', ['./gone']],
])('--json gives one value for %j', (args, input, result) => {
  expect(JSON.parse(shellac(['--json', ...args], { input }).stdout)).toEqual(result);
});

test('bytes that are not UTF-8 become U+FFFD, wherever they come from', () => {
  const code = String.raw`bad=$'a\342\202'; echo "$bad $bad" >"$bad"
    shellac json_open_obj "$bad"; shellac json_str "$bad" "$bad"; shellac json_val_arr "$bad" "$bad"
    shellac json_foreach -n "$bad" "$bad" "$bad"; shellac json_readloop -n "$bad" "$bad"
    shellac json_require "$bad" "./$bad/"; printf %s "$bad" | shellac json_escape_str`;
  const expected = `"?": {"?": "?""?": ["?"]{"?": {"?": "?"}}"?": {"?": "?"}{"Warning": "./?/ not found or not readable"}\n?`;
  const { stdout } = bash(code, { cwd: scratch(), encoding: 'latin1' });
  expect(stdout).toBe(expected.replaceAll('?', 'a\xef\xbf\xbd'));
});

test('json_decomma copies any bytes', () => {
  const input = Buffer.from('\xef\xbb\xbf["\xff",]\r\n', 'latin1');
  expect(shellac(['json_decomma'], { input, encoding: 'latin1' }).stdout).toBe('\xef\xbb\xbf["\xff"]\r\n');
});

test.each(['json_escape_str', 'json_decomma'])('%s prints as it reads, even half a character', async (name) => {
  const text = 'first,é';
  const bytes = Buffer.from(text);
  const { child, waitFor, done } = start(['shellac', name]);
  child.stdin.write(bytes.subarray(0, -1));
  await waitFor('first');
  child.stdin.end(bytes.subarray(-1));
  expect(await done).toEqual({ status: 0, stdout: text, stderr: '' });
});

test('json_readloop says where a legacy code page begins to lose letters', () => {
  expect(shellac(['json_readloop'], { input: Buffer.from('a 1\nb café\nc é\n', 'latin1') })).toEqual({
    status: 0,
    stdout: '{"a": 1, "b": "caf\ufffd", "c": "\ufffd"}',
    stderr: 'json_readloop: stdin, line 2: bytes that are not UTF-8 become U+FFFD; convert it with iconv\n',
  });
});

test('json_readloop refuses input that has no end', () => {
  expect(bash(`yes "key ${'value'.repeat(20)}" | shellac json_readloop`)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('stdin is too large'),
  });
});
