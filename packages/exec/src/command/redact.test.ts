import { inspect } from 'node:util';
import { ProgramError, runProgram } from '@shellac/core';
import { script } from '@shellac/testing';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { sh, using } from '../exec.fixture.ts';
import { $, CommandError, redact, run } from '../index.ts';

const messageFor = (command, stderr = '') => new CommandError(command, { status: 1, stdout: '', stderr }).message;

test('hides a secret in errors, traces and dry runs, but not in what is returned', () => {
  const code = `const secret = process.env.SECRET; redact(secret);
    console.log((await $\`echo \${secret}\`.text()) === secret);
    await $({ dryRun: true, trace: false })\`login --password=\${secret}\`;
    await $\`sh -c 'echo "$0"; echo "bad $0" >&2; exit 1' \${secret}\`;`;
  const { stdout, stderr } = script(using(code), { env: { SECRET: `it's "hunter2"`, TRACE: '1' } });
  expect(stdout).toBe("true\n[DRY-RUN] login '--password=***'\n");
  expect(stderr).toContain("+ echo '***'\n");
  expect(stderr).toContain('failed with status 1: bad ***');
  expect(stderr).not.toContain('hunter2');
});

test('the error still has what the program printed', async () => {
  onTestFinished(redact('hunter2'));
  const error = await run(sh('echo hunter2; exit 1')).catch((thrown) => thrown);
  expect([error.stdout, error.command[2]]).toEqual(['hunter2\n', 'echo hunter2; exit 1']);
  expect(JSON.stringify(error)).not.toContain('hunter2');
});

test('no part of any secret is left, however it is quoted, cut or overlapped', () => {
  const secrets = fc.string({ unit: fc.constantFrom(...`XYZ'"\\\n $`), maxLength: 2000, size: 'large' });
  fc.assert(
    fc.property(secrets, secrets, (a, b) => {
      const undo = [redact(`X${a}Y`), redact(`Y${b}Z`)];
      const message = messageFor(['login', `X${a}Y${b}Z`], `denied: X${a}Y${b}Z ${encodeURIComponent(`X${a}Y`)}`);
      for (const each of undo) each();
      expect(message).not.toMatch(/[XYZ]/);
    }),
  );
});

test('a secret is shown again once all who hid it have let go', () => {
  const [first, second] = [redact('hunter2\n'), redact('hunter2')];
  second();
  second();
  expect(messageFor(['hunter2'])).toBe('*** failed with status 1');
  first();
  expect(messageFor(['hunter2'])).toBe('hunter2 failed with status 1');
});

test('an empty secret hides nothing, and one that is missing is refused', () => {
  onTestFinished(redact(''));
  expect(messageFor(['a', 'b'])).toBe('a b failed with status 1');
  expect(() => redact(undefined)).toThrow('it must be a string, got undefined');
});

test.each([
  ['postgres://app:hunter2@db/main', 'postgres://app:***@db/main'],
  ['redis://:hunter2@cache:6379', 'redis://:***@cache:6379'],
  ['https://me@example.com:p@ss@host/a@b', 'https://me@example.com:***@host/a@b'],
  ['amqp://app:ab/cd+e#f@queue/', 'amqp://app:***@queue/'],
  ['amqp://app:12345@queue/', 'amqp://app:***@queue/'],
  ['amqp://app:/abc@queue/', 'amqp://app:***@queue/'],
  ['a://u:one@h,b://u:two@h', 'a://u:***@h,b://u:***@h'],
  ['http://localhost:4873/@scope/name', 'http://localhost:4873/@scope/name'],
  ['http://[::1]:80/a@b ssh://git@host:22/repo', 'http://[::1]:80/a@b ssh://git@host:22/repo'],
])('shows %s as %s without being asked', (url, shown) => {
  expect(messageFor(['false'], url)).toBe(`false failed with status 1: ${shown}`);
});

test('hides a secret in the refusal of a command', async () => {
  onTestFinished(redact('hunter2'));
  await expect(run(['login', 'hunter2', undefined])).rejects.toThrow("got [ 'login', '***', undefined ]");
  await expect($`echo hunter2`.json()).rejects.toThrow('echo ***: it must be JSON, got "***\\n"');
});

test('hides a token of any length in a URL', () => {
  expect(messageFor([`https://${'u'.repeat(300)}:${'Z'.repeat(3000)}@host/`])).not.toContain('Z');
});

test.each([
  ['a directory', () => run(['true'], { cwd: '/no/hunter2' })],
  ['a file', () => run(['true'], { stdout: { file: '/no/hunter2' } })],
  ['an atomic file', () => run(['true'], { stdout: { file: '/no/hunter2', atomic: true } })],
  ['a tool that cannot start', () => runProgram('true', ['hunter2'], { cwd: '/no/such' })],
  ['a word that a tool cannot take', () => runProgram('true', ['hunter2\udcff'])],
  ["a tool's complaint", () => Promise.reject(new ProgramError('log in', { status: 1, stderr: 'bad hunter2' }))],
])('hides a secret in all that is printed of the error for %s', async (_, fail) => {
  onTestFinished(redact('hunter2'));
  const error = await fail().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect(inspect(error)).not.toContain('hunter2');
});

test('hides the lines of a key, however they are laid out', () => {
  onTestFinished(redact('{\n  c2VjcmV0IGtleQ==\n  bW9yZSBvZiBpdA==\n}\n'));
  expect(messageFor(['load'], '1: {\r\n2: c2VjcmV0IGtleQ==\r\n3: bW9yZSBvZiBpdA==')).toBe(
    'load failed with status 1: 1: {\n2: ***\n3: ***',
  );
});
