import { script, terminal } from '@shellac/testing';
import { expect, test } from 'vitest';
import { promptMultiSelect, promptSelect } from '../index.ts';
import { project, using } from '../script.fixture.ts';

const ITEMS = `['a', '', 'c']`;
const show = (...calls) => calls.map((call) => `console.log(String(JSON.stringify(await ${call})));`).join('\n');
const [ONE, MANY] = ['promptSelect', 'promptMultiSelect'].map((name) => `${name}('Go', ${ITEMS})`);

test('menus take their own lines of stdin, and pass over what is not the number of an item', () => {
  const input = ['0', '4', '1.0', '0x1', '-1', '', ' +03 \r', '2', '3', 'x', '1', '2', '2', '\r', '', '1'].join('\n');
  const { stdout, stderr } = script(using(show(ONE, ONE, MANY, MANY, MANY, ONE)), { input });
  expect(stdout).toBe('"c"\n""\n["a","c"]\n[]\nundefined\nundefined\n');
  expect(stderr.match(/No answer/g)).toHaveLength(2);
});

test('endless input that answers nothing is no answer', () => {
  const { stdout } = script(using(show(ONE, MANY)), { input: `${'y\n'.repeat(200)}1\n` });
  expect(stdout).toBe('undefined\nundefined\n');
});

test.each([promptSelect, promptMultiSelect])('%o refuses to offer nothing', async (prompt) => {
  await expect(prompt('Go', [])).rejects.toThrow(RangeError);
});

test('a menu can use the terminal while stdin carries data, and gives up in time', async () => {
  const calls = [
    `promptMultiSelect('Go', ['a'], { tty: true })`,
    `promptSelect('Late', ['a'], { tty: true, timeoutMs: 50 })`,
  ];
  const session = terminal('echo 1 | node job.mjs', { cwd: project(show(...calls)) });
  await session.waitFor('[ ] 1) a');
  session.type('1\r');
  await session.waitFor('[x] 1) a');
  session.type('\r');
  expect((await session.done).stdout).toMatch(
    /\["a"\]\r\n.*Late \[1-1\]: \r\nNo answer within 0.05s\r\nundefined\r\n$/s,
  );
});
