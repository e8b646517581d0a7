import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { enterScratch, isAlive, script } from '@shellac/testing';
import { describe, expect, test, vi } from 'vitest';
import { sh, using } from '../exec.fixture.ts';
import { $, CommandError, start } from '../index.ts';

async function all(lines) {
  const seen = [];
  for await (const line of lines) seen.push(line);
  return seen;
}

describe('a job', () => {
  test("is a promise of run's result, and has its pid at once", async () => {
    const job = start(sh('echo $$'));
    expect(job).toBeInstanceOf(Promise);
    const { pid } = job;
    expect(await job).toEqual({ status: 0, stdout: `${pid}\n`, stderr: '', timedOut: false });
  });

  test('gives its stdout as text, JSON and bytes, as often as it is asked', async () => {
    const job = $`printf ' {"a": 1}\r\n\n'`;
    expect([await job.text(), await job.json(), await job.text()]).toEqual([' {"a": 1}', { a: 1 }, ' {"a": 1}']);
    expect([...(await $`printf '\377\0\n'`.bytes())]).toEqual([255, 0, 10]);
  });

  test.each(['text', 'json', 'bytes'])('%s() fails as the job does, and if stdout is not kept', async (method) => {
    await expect($`false`[method]()).rejects.toBeInstanceOf(CommandError);
    await expect($({ stdout: 'ignore' })`echo 1`[method]()).rejects.toThrow("stdout must be 'capture' or 'tee'");
  });

  test('says what was not JSON, and why a dry run has none', async () => {
    await expect($`echo nope`.json()).rejects.toThrow(
      'Cannot parse the output of echo nope: it must be JSON, got "nope\\n"',
    );
    const code = 'await $`echo 1`.json().catch((error) => console.log(error.message))';
    expect(script(using(code), { env: { SHELLAC_DRY_RUN: '1' } }).stdout).toContain('Declare it readOnly');
  });

  test('that fails with nobody to await it fails the script', () => {
    expect(script(using('$`false`;'))).toMatchObject({ status: 1, stderr: expect.stringContaining('false failed') });
  });

  test('that cannot begin has no pid, and rejects', async () => {
    const job = start(['true'], { cwd: '/no/such' });
    expect(job.pid).toBeUndefined();
    await expect(job).rejects.toThrow('its directory cannot be entered');
  });

  test('that is stopped need not be awaited, but fails if it is', () => {
    const code = `const [a, b] = [start(['sleep', '600']), start(['sleep', '600'])];
      await a.stop(); await b.stop(); await b.stop();
      await b.catch((error) => console.log(error.message, error.signal));`;
    expect(script(using(code))).toEqual({
      status: 0,
      stdout: 'sleep 600 failed with status 143 (SIGTERM) SIGTERM\n',
      stderr: '',
    });
  });

  test('that has ended is none the worse for stop()', async () => {
    const job = $`echo done`;
    await job;
    await job.stop();
    expect(await job.text()).toBe('done');
  });
});

describe('lines', () => {
  test.each([
    ['', []],
    ['\n', ['']],
    ['a\r\n\nb\rc\u2028d\ne', ['a', '', 'b\rc\u2028d', 'e']],
    ['caf\udce9\n', ['caf\udce9']],
  ])('of %j', async (input, lines) => {
    expect(await all($({ input })`cat`.lines())).toEqual(lines);
  });

  test('are whole wherever reads have cut them', async () => {
    const lines = Array.from({ length: 3000 }, (_, n) => 'é€😀'.repeat(n === 7 ? 50_000 : n % 97));
    const seen = await all($({ input: lines.join('\r\n') })`cat`.lines());
    expect(seen.join('\n') === lines.join('\n')).toBe(true);
  });

  test('come while the program runs, and leaving the loop ends it', async () => {
    const job = start(sh('sleep 600 & echo $!; wait'));
    let sleeper = '';
    for await (sleeper of job.lines()) break;
    expect([isAlive(sleeper), isAlive(job.pid)]).toEqual([false, false]);
  });

  test('make the program wait for a slow loop', async () => {
    enterScratch();
    const lines = start(sh('yes | head -c 20000000; touch done')).lines();
    await lines.next();
    await setTimeout(500);
    expect(existsSync('done')).toBe(false);
    await lines.return();
  });

  test('all reach a slow loop, even when the job has ended long before', async () => {
    const lines = $({ timeoutMs: 600_000 })`seq 30000`.lines();
    await setTimeout(400);
    expect((await all(lines)).length).toBe(30_000);
  });

  test('can be asked for late, but only once', async () => {
    const job = $`seq 3`;
    await job;
    expect(await all(job.lines())).toEqual(['1', '2', '3']);
    expect(() => job.lines()).toThrow('lines() has taken it');
    await expect(job.text()).rejects.toThrow('lines() has taken it');
  });

  test('come before the failure, which quotes the last of them', async () => {
    const seen = vi.fn();
    const loop = async () => {
      for await (const line of start(sh('echo one; echo two; exit 3')).lines()) seen(line);
    };
    await expect(loop()).rejects.toThrow('failed with status 3: one\ntwo');
    expect(seen.mock.calls).toEqual([['one'], ['two']]);
  });

  test('end with a timeout that comes while the loop is busy', async () => {
    const job = start(['yes'], { timeoutMs: 300 });
    const lines = job.lines();
    await expect(job).rejects.toMatchObject({ timedOut: true });
    expect(isAlive(job.pid)).toBe(false);
    await expect(all(lines)).rejects.toMatchObject({ timedOut: true });
  });
});
