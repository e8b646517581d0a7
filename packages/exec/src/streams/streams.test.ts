import { chmodSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { bash, enterScratch, scratch, script } from '@shellac/testing';
import { describe, expect, test, vi } from 'vitest';
import { appears, sh, using } from '../exec.fixture.ts';
import { $, pipeline, run, start } from '../index.ts';

const BOTH = sh('echo 1; echo 2 >&2; echo 3; echo 4 >&2');
const read = (file) => readFileSync(file, 'utf8');

describe('stdout and stderr', () => {
  test.each([
    [{ stdout: 'tee', stderr: 'tee' }, ['1\n3\n', '2\n4\n'], '1\n3\n', '2\n4\n'],
    [{ stdout: 'inherit' }, ['', '2\n4\n'], '1\n3\n', ''],
    [{ output: 'inherit', stdout: 'capture' }, ['1\n3\n', ''], '', '2\n4\n'],
    [{ stdout: 'ignore', stderr: 'ignore' }, ['', ''], '', ''],
    [{ stderr: 'stdout' }, ['1\n2\n3\n4\n', ''], '', ''],
    [{ stdout: 'inherit', stderr: 'stdout' }, ['', ''], '1\n2\n3\n4\n', ''],
  ])('go where %j says', (options, kept, stdout, stderr) => {
    const code = `const { stdout, stderr } = await run(...${JSON.stringify([BOTH, options])});
      console.log(JSON.stringify([stdout, stderr]));`;
    expect(script(using(code))).toEqual({ status: 0, stdout: `${stdout}${JSON.stringify(kept)}\n`, stderr });
  });

  test('go to files, from the directory of the job', async () => {
    const cwd = scratch({ out: 'old\n', err: 'old\n' });
    await run(BOTH, { cwd, stdout: { file: 'out' }, stderr: { file: 'err', append: true } });
    expect([read(`${cwd}/out`), read(`${cwd}/err`)]).toEqual(['1\n3\n', 'old\n2\n4\n']);
  });

  test('share one file without writing over each other', async () => {
    enterScratch();
    await run(BOTH, { stdout: { file: 'log' }, stderr: { file: 'log' } });
    expect(read('log')).toBe('1\n2\n3\n4\n');
  });

  test("the stderr of every stage joins the job's stdout, and not the next stage's stdin", async () => {
    const { stdout } = await pipeline([BOTH, ['tr', '1-4', 'a-d']], { stderr: 'stdout' });
    expect(stdout).toBe('2\n4\na\nc\n');
    expect(await $`${BOTH} 2>&1 | tr 1-4 a-d`.text()).toBe('a\nb\nc\nd');
  });

  test('a file that cannot be opened runs nothing and empties nothing', async () => {
    enterScratch({ out: 'old' });
    await expect(run(['touch', 'ran'], { input: { file: 'absent' }, stdout: { file: 'out' } })).rejects.toThrow(
      'absent',
    );
    await expect(run(['touch', 'ran'], { stdout: { file: 'no/out', atomic: true } })).rejects.toThrow('no/out');
    expect([readdirSync('.'), read('out')]).toEqual([['out'], 'old']);
  });

  test('a named pipe can be written before its reader has started', async () => {
    enterScratch();
    bash('mkfifo queue');
    const writer = $`echo sent > queue`;
    expect(await $`cat < queue`.text()).toBe('sent');
    await writer;
  });

  test.each([
    { stdout: 'pipe' },
    { stdout: 'stdout' },
    { stderr: null },
    { stdout: { path: 'a' } },
    { stdout: { file: 'a', atomc: true } },
    { stdout: { file: 'a', atomic: true, append: true } },
    { output: 'tee' },
    { input: 7 },
    { input: ['a'] },
    { onLine: 'log' },
    { readOnly: 'no' },
    { host: '' },
    { host: '-oProxyCommand=x' },
    { sshOptions: ['Port=22'] },
    { sshOptions: '-p 22' },
  ])('refuses %j', async (options) => {
    const error = { name: 'TypeError', message: expect.stringContaining(`${Object.keys(options)} must be`) };
    await expect(run(['true'], options)).rejects.toMatchObject(error);
    expect(() => $(options)).toThrow(expect.objectContaining(error));
  });
});

describe('an atomic file', () => {
  const stdout = { file: 'dump', atomic: true };

  test('is replaced whole, at the end, and keeps its mode', async () => {
    enterScratch({ dump: 'old' });
    chmodSync('dump', 0o640);
    await run(sh('head -c 3000000 /dev/zero; cat dump'), { stdout });
    expect([read('dump').slice(-4), statSync('dump').mode & 0o777, readdirSync('.')]).toEqual([
      '\0old',
      0o640,
      ['dump'],
    ]);
  });

  test.each([
    ['an early stage fails', () => $({ stdout, check: false })`sh -c 'head -c 3000000 /dev/zero; exit 1' | cat`],
    ['it times out', () => $({ stdout, check: false, timeoutMs: 100 })`sh -c 'trap "exit 0" TERM; echo a; sleep 600'`],
    ['it is stopped', () => $({ stdout })`sleep 600`.stop()],
  ])('is left as it was if %s', async (_, job) => {
    enterScratch({ dump: 'old' });
    await job();
    expect([read('dump'), readdirSync('.')]).toEqual(['old', ['dump']]);
  });
});

describe('input', () => {
  test('comes from a file, or in pieces', async () => {
    const cwd = scratch({ in: 'from a file' });
    expect(await $({ cwd, input: { file: 'in' } })`cat`.text()).toBe('from a file');
    async function* pieces() {
      yield* ['a', Buffer.from('b'), '', 'c'];
    }
    expect(await $({ input: pieces() })`cat`.text()).toBe('abc');
  });

  test('is taken no faster than it is read, and no more once the program has ended', async () => {
    let taken = 0;
    const ended = vi.fn();
    async function* endless() {
      try {
        for (; ; taken++) yield Buffer.alloc(65_536);
      } finally {
        ended();
      }
    }
    await run(['sleep', '0.3'], { input: endless() });
    await vi.waitUntil(() => ended.mock.calls.length, { timeout: 60_000 });
    expect(taken).toBeLessThan(50);
  });

  test('that waits for more does not hold up the end', async () => {
    const input = new PassThrough();
    input.write('a\n');
    expect([await $({ input })`head -n 1`.text(), input.destroyed]).toEqual(['a', true]);
  });

  test('that fails midway is not taken for the whole', async () => {
    enterScratch();
    async function* broken() {
      yield 'half\n';
      await appears('got');
      throw new Error('the download broke');
    }
    await expect(run(sh('cat >got; touch whole'), { input: broken() })).rejects.toThrow('the download broke');
    expect(existsSync('whole')).toBe(false);
  });
});

describe('onLine', () => {
  test.each(['capture', 'ignore', { file: 'out' }])(
    'sees the lines of both streams, with stdout %j',
    async (stdout) => {
      enterScratch();
      const seen = { stdout: [], stderr: [] };
      const result = await run(sh('echo 1; echo 2 >&2; printf 3'), {
        stdout,
        onLine: (line, from) => seen[from].push(line),
      });
      expect(seen).toEqual({ stdout: ['1', '3'], stderr: ['2'] });
      expect(stdout.file ? read('out') : result.stdout).toBe(stdout === 'ignore' ? '' : '1\n3');
    },
  );

  test('sees a line while the program runs, and stops it by throwing', async () => {
    const onLine = (line) => {
      throw new Error(`saw ${line}`);
    };
    await expect(start(sh('echo ready; sleep 600'), { onLine })).rejects.toThrow('saw ready');
  });
});

test('many jobs at once each have their own streams', async () => {
  const numbers = Array.from({ length: 60 }, (_, n) => String(n));
  expect(await Promise.all(numbers.map((input) => $({ input })`cat /dev/stdin | cat /dev/stdin`.text()))).toEqual(
    numbers,
  );
});

test('a dry run opens no file, and runs only what is declared readOnly', () => {
  const cwd = scratch({ out: 'old' });
  const code = `await $({ input: { file: 'in' }, stdout: { file: 'out' } })\`A=\${'a b'} tr a b 2>&1 | gzip\`;
    await $({ host: 'web1' })\`rm -r /srv\`;
    for await (const line of $\`echo skipped\`.lines()) console.log(line);
    console.log(await $({ readOnly: true })\`echo asked\`.text(), await background(['touch', 'ran']));`;
  expect(script(using(code), { cwd, env: { SHELLAC_DRY_RUN: '1' } })).toEqual({
    status: 0,
    stdout: 'asked 4194304\n',
    stderr: ["A='a b' tr a b < in 2>&1 | gzip > out", '[web1] rm -r /srv', 'echo skipped', 'touch ran &']
      .map((line) => `[DRY-RUN] ${line}\n`)
      .join(''),
  });
  expect([readdirSync(cwd), read(`${cwd}/out`)]).toEqual([['out'], 'old']);
});
