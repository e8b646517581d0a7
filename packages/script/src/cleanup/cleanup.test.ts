import { existsSync, readdirSync } from 'node:fs';
import { scratch, script, startScript } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { using, WAIT } from '../script.fixture.ts';

const TWO = `for (const name of ['first', 'second']) onExit((status) => console.log(name, status));`;

test.each([
  ['its last line', '', 0],
  ['process.exit', 'process.exit(3)', 3],
  ['an exit code', 'process.exitCode = 4', 4],
  ['die', `die('no', { status: 5 })`, 5],
  ['an uncaught error', 'throw new Error()', 1],
  ['an unhandled rejection', 'Promise.reject(new Error())', 1],
  ['a signal that comes during its last, synchronous line', `process.kill(process.pid, 'SIGTERM')`, 143],
])('cleanups run once, last first, when a script ends by %s', (_, ending, status) => {
  expect(script(using(TWO + ending))).toMatchObject({ status, stdout: `second ${status}\nfirst ${status}\n` });
});

test.each([
  ['SIGHUP', 129],
  ['SIGINT', 130],
  ['SIGQUIT', 131],
  ['SIGTERM', 143],
])('cleanups run once, last first, on %s, even if it comes again', async (signal, status) => {
  const job = startScript(using(`${TWO} onExit(() => process.kill(process.pid, '${signal}')); ${WAIT}`));
  await job.waitFor('ready');
  job.child.kill(signal);
  expect(await job.done).toEqual({ status, stdout: `ready\nsecond ${status}\nfirst ${status}\n`, stderr: '' });
});

test.each([
  ['throws', `throw new Error('stuck')`, 'A cleanup failed: stuck'],
  ['dies', `die('stuck')`, 'stuck'],
  ['exits', 'process.exit(0)', ''],
  ['sets the exit code', 'process.exitCode = 0', ''],
])('a cleanup that %s neither stops the rest nor changes the status', (_, code, message) => {
  const { stderr, ...rest } = script(using(`${TWO} onExit(() => { ${code} }); process.exitCode = 3;`));
  expect(rest).toEqual({ status: 3, stdout: 'second 3\nfirst 3\n' });
  expect(stderr).toContain(message);
});

test('a cleanup can cancel one and add another', () => {
  const code = `const cancel = onExit(() => console.log('cancelled'));
    onExit(() => { cancel(); onExit(() => console.log('added')); });`;
  expect(script(using(code)).stdout).toBe('added\n');
});

test('a signal that came before the last cleanup was cancelled still ends the script', () => {
  const code = `const cancel = onExit(() => {}); process.kill(process.pid, 'SIGTERM'); cancel(); await sleep(60_000);`;
  expect(script(using(code)).status).toBe('SIGTERM');
});

test('importing installs no handler, and cancelling takes them away', () => {
  const code = `const count = () => console.log(process.listenerCount('SIGTERM'));
    count(); onExit(() => {})(); while (process.listenerCount('SIGTERM')) await sleep(10); count();`;
  expect(script(using(code)).stdout).toBe('0\n0\n');
});

test.each([
  ['a listener of its own', `process.once('SIGINT', () => {})`],
  ['noCtrlC', 'noCtrlC()'],
])('a script with %s survives INT', (_, code) => {
  const rest = `process.kill(process.pid, 'SIGINT'); await run(['true']); console.log('alive');`;
  expect(script(using(`${code}; ${TWO} ${rest}`)).stdout).toBe('alive\nsecond 0\nfirst 0\n');
});

test('noCtrlC leaves commands interruptible, and can be undone', () => {
  const code = `const undo = noCtrlC(); console.log((await run(['sh', '-c', 'kill -INT $$'], { check: false })).status);
    undo(); process.kill(process.pid, 'SIGINT'); await sleep(60_000);`;
  expect(script(using(code))).toMatchObject({ status: 'SIGINT', stdout: '130\n' });
});

test('temporary files are private whatever the umask, and go with all that they hold but no more', () => {
  const cwd = scratch({ 'kept/file': '' });
  const code = `process.umask(0o277);
    const [file, folder] = [tempFile({ suffix: '.json' }), tempDir()];
    console.log(file, ...[file, folder].map((path) => (fs.statSync(path).mode & 0o777).toString(8)));
    process.umask(0o022); fs.mkdirSync(folder + '/locked'); fs.symlinkSync(process.cwd() + '/kept', folder + '/locked/link');
    fs.chmodSync(folder + '/locked', 0o500); process.chdir('/'); process.kill(process.pid, 'SIGTERM');`;
  const { status, stdout, stderr } = script(using(code), { cwd, env: { TMPDIR: '.' }, unprivileged: true });
  expect({ status, stderr }).toEqual({ status: 143, stderr: '' });
  expect(stdout).toMatch(new RegExp(`^${cwd}/tmp\\.\\w{20}\\.json 600 700\n$`));
  expect(readdirSync(cwd, { recursive: true })).toEqual(['kept', 'kept/file']);
});

test('a temporary file can be kept, and its suffix cannot leave the directory', () => {
  const env = { TMPDIR: scratch() };
  const { stdout, stderr } = script(using(`console.log(tempFile({ keep: true })); tempDir({ suffix: '/../x' });`), {
    env,
  });
  expect(existsSync(stdout.trim())).toBe(true);
  expect(stderr).toContain('the suffix must have no slash');
});

describe('an async cleanup', () => {
  const CLEANUPS = `onExit(() => console.log('first'));
    onExit(async (status) => { await sleep(20); console.log(await $\`echo second \${status}\`.text()); });
    onExit(() => Promise.reject(new Error('third')));`;
  const under = (body, spec = '{}') => using(`await main(${spec}, async () => { ${CLEANUPS} ${body} });`);
  const FAILED = 'A cleanup failed: third\n';

  test.each([
    ['', 0, ''],
    [`throw 'no';`, 1, 'script.mjs: no\n'],
  ])('is awaited in its turn when main ends by "%s"', (body, status, message) => {
    expect(script(under(body))).toEqual({ status, stdout: `second ${status}\nfirst\n`, stderr: message + FAILED });
  });

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('is awaited after %s, while the body can do no more', async (signal, status) => {
    const body = `onExit(() => { process.kill(process.pid, '${signal}'); return sleep(300); });
      $\`sleep 600\`;
      await run(['sh', '-c', 'echo ready; exec sleep 600'], { output: 'inherit', check: false });
      await run(['echo', 'went on'], { output: 'inherit' });`;
    const job = startScript(`${under(body)} console.log('after main');`);
    await job.waitFor('ready');
    job.child.kill(signal);
    expect(await job.done).toEqual({ status, stdout: `ready\nsecond ${status}\nfirst\n`, stderr: FAILED });
  });

  test('is given up after the grace, and the rest still run', () => {
    const code = `await main({ graceMs: 50 }, () => { onExit(() => console.log('first')); onExit(() => sleep(1e9)); return 3; });`;
    expect(script(using(code))).toEqual({
      status: 3,
      stdout: 'first\n',
      stderr: 'A cleanup did not finish within 50 ms\n',
    });
  });

  test.each([using(CLEANUPS), under('process.exit(0);')])(
    'earns a warning where it cannot be awaited, case %#',
    (code) => {
      expect(script(code)).toMatchObject({
        status: 0,
        stdout: 'first\n',
        stderr: expect.stringContaining('may not have finished'),
      });
    },
  );
});
