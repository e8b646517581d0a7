import { statSync } from 'node:fs';
import { bash, enterScratch, hasFault, isNode, scratch, script, startScript } from '@shellac/testing';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { appears, dies, sh, using } from '../exec.fixture.ts';
import { CommandError, pipeline, quoteCommand, run } from '../index.ts';

describe('run', () => {
  test('captures big output whole, with characters that straddle reads', async () => {
    const input = 'é€😀\n'.repeat(300_000);
    expect((await run(['cat'], { input })).stdout === input).toBe(true);
  });

  test('gives streams that can be opened by name', async () => {
    const result = await run(sh('cat /dev/stdin >/dev/stdout; echo e >/dev/stderr'), { input: 'in' });
    expect(result).toEqual({ status: 0, stdout: 'in', stderr: 'e\n', timedOut: false });
  });

  test('does not mind a command that leaves its input unread, or has none', async () => {
    expect((await run(['true'], { input: Buffer.alloc(1e7) })).status).toBe(0);
    expect((await run(['cat'], { input: '' })).stdout + (await run(['cat'])).stdout).toBe('');
  });

  test('lays variables over its own, or over nothing', async () => {
    vi.stubEnv('KEPT', '1').stubEnv('DROPPED', '1');
    const env = { DROPPED: undefined, ADDED: 'a b' };
    expect((await run(sh('echo "$KEPT ${DROPPED-unset} $ADDED"'), { env })).stdout).toBe('1 unset a b\n');
    expect((await run(['/usr/bin/env'], { env, inheritEnv: false })).stdout).toBe('ADDED=a b\n');
  });

  test.each([
    [['no-such-tool'], 127, 'no-such-tool: command not found\n'],
    [[''], 127, "'': command not found\n"],
    [['./plain'], 126, './plain: permission denied\n'],
    [['./plain/x'], 126, './plain/x: not a directory\n'],
    [['echo', 'x'.repeat(3e6)], 126, 'echo: argument list too long\n'],
    [sh('kill -KILL $$'), 137, ''],
  ])('fails with a status and a reason, case %#', async (command, status, stderr) => {
    const error = await run(command, { cwd: scratch({ plain: '' }), input: 'x' }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(CommandError);
    expect(error).toMatchObject({ command, status, stderr });
  });

  test.each([
    ['ls -l', {}, 'must be an array of strings'],
    [['rm', undefined], {}, 'must be an array of strings'],
    [[], {}, 'must name a program'],
    [['echo', 'a\0'], {}, 'no NUL'],
    [['echo', '\ud800'], {}, 'broken character'],
    [['true'], { cwd: '/no/such' }, 'its directory cannot be entered, got "/no/such"'],
    [['true'], { cwd: '' }, 'its directory cannot be entered'],
    [['true'], { env: { 'A=B': '' } }, 'impossible name'],
    [['true'], { timeoutMs: -1 }, 'timeoutMs must be a number, 0 or more, got -1'],
    [['true'], { killSignal: 'TERM' }, 'must name a signal'],
  ])('refuses %j with %j', async (command, options, message) => {
    await expect(run(command, options)).rejects.toThrow(message);
  });

  test.skipIf(hasFault('strayBytes'))(
    'passes bytes that are not UTF-8 in arguments, variables and the directory',
    async () => {
      const cwd = scratch();
      bash(`mkdir $'d\\xfe'`, { cwd });
      const command = sh('printf "%s|" "$1" "$V" "${PWD##*/}" | od -An -tx1', "\udcff'$é\n");
      const { stdout } = await run(command, { cwd: `${cwd}/d\udcfe`, env: { V: '\udc80' } });
      expect(stdout.trim()).toBe('ff 27 24 c3 a9 0a 7c 80 7c 64 fe 7c');
    },
  );

  test('captures a name that is not UTF-8 so that it can be passed on', async () => {
    const cwd = scratch();
    bash(`echo found >$'caf\\xe9'`, { cwd });
    const name = (await run(['ls'], { cwd })).stdout.trim();
    expect([name, (await run(['cat', name], { cwd })).stdout]).toEqual(['caf\udce9', 'found\n']);
  });

  test('stops a command whose output has no end', async () => {
    await expect(run(['cat', '/dev/zero'])).rejects.toThrow('larger than the limit of 500 MiB');
  });

  test('waits for the output of what the command left running', async () => {
    expect((await run(sh('(sleep 0.3; echo late) &'))).stdout).toBe('late\n');
  });

  test('leaves no descriptor or listener behind', () => {
    // A runtime may close a descriptor some time after it is told to, so the count need only come back down.
    const code = `const batch = () => Promise.all(Array.from({ length: 12 }, (_, n) =>
        pipeline([[n % 2 ? 'cat' : 'nope'], [n % 3 ? 'cat' : 'nope']], { input: 'x', check: false, timeoutMs: 1e6 })));
      const isSpare = (fd) => { try { return /^flags:\\s+01\\d{7}$/m.test(fs.readFileSync('/proc/self/fdinfo/' + fd, 'utf8')); } catch { return true; } };
      const count = () => fs.readdirSync('/dev/fd').filter((fd) => !isSpare(fd)).length;
      await batch();
      const before = count();
      for (let round = 0; round < 4; round++) await batch();
      for (let tries = 0; tries < 500 && count() > before; tries++) await new Promise((resolve) => setTimeout(resolve, 20));
      console.log(Math.max(0, count() - before));`;
    expect(script(using(code))).toEqual({ status: 0, stdout: '0\n', stderr: '' });
  });

  test('tells a program that is absent from one that is forbidden, even if PATH has a closed directory', () => {
    const cwd = scratch({ 'bin/plain': '' });
    const code = `fs.mkdirSync('closed', 0);
      for (const name of ['nope', 'plain']) console.log((await run([name], { env: { PATH: 'closed:bin' }, check: false })).status);`;
    expect(script(using(code), { cwd, unprivileged: true }).stdout).toBe('127\n126\n');
  });

  test.runIf(isNode)("makes do with Node's sockets where it cannot have pipes", () => {
    const code = `Object.defineProperty(process, 'platform', { value: 'sunos' });
      const stages = [['cat'], ['sh', '-c', 'test -S /dev/stdin && sort; echo e >&2'], ['cat']];
      console.log(JSON.stringify([await pipeline(stages, { input: 'b\\na\\n' }), await pipeline([['nope'], ['cat']], { check: false })]));`;
    expect(JSON.parse(script(using(code)).stdout)).toMatchObject([
      { stdout: 'a\nb\n', stderr: 'e\n' },
      { statuses: [127, 0] },
    ]);
  });

  test('follows TRACE and DRY_RUN, unless told otherwise', () => {
    const code = `console.log((await run(['echo', 'a b'])).stdout);
      await run(['echo', 'ran'], { trace: false, dryRun: false, output: 'inherit' });`;
    expect(script(using(code), { env: { TRACE: 'on', DRY_RUN: 'Yes' } })).toEqual({
      status: 0,
      stdout: "[DRY-RUN] echo 'a b'\n\nran\n",
      stderr: "+ echo 'a b'\n",
    });
  });
});

describe('stopping a command', () => {
  test('a timeout is status 124 however the command ends, and does not wait for KILL needlessly', async () => {
    const running = run(sh('trap "exit 0" TERM; while :; do sleep 0.02; done'), {
      timeoutMs: 200,
      killAfterMs: 600_000,
    });
    await expect(running).rejects.toMatchObject({
      status: 124,
      timedOut: true,
      message: expect.stringContaining('timed out'),
    });
  });

  test.each([
    ['times out', 'wait', 300, 124],
    ['ends in time', ':', 2 ** 32, 0],
  ])('a command that %s is not held up by an escaped grandchild with its pipe', async (_, last, timeoutMs, status) => {
    enterScratch();
    const result = await run(sh(`setsid sh -c 'echo $$ >pid; exec sleep 600' & ${last}`), { timeoutMs, check: false });
    expect(result.status).toBe(status);
    if (status === 0) process.kill(Number(await appears('pid')));
    // On a busy machine the time may be up before the pid has been written.
    else if (statSync('pid', { throwIfNoEntry: false })?.size) await dies(await appears('pid'));
  });

  test.each([
    ['SIGTERM', '{}'],
    ['SIGINT', '{ timeoutMs: 600_000 }'],
  ])('%s ends the script and its command, run with %s', async (signal, options) => {
    const cwd = scratch();
    const job = startScript(using(`await run(['sh', '-c', 'echo $$ >pid; exec sleep 600'], ${options});`), { cwd });
    const pid = await appears(`${cwd}/pid`);
    job.child.kill(signal);
    expect((await job.done).status).toBe(signal);
    await dies(pid);
  });

  test('with forwardSignals the command decides', async () => {
    const command = sh('trap "exit 7" TERM; echo ready; while :; do sleep 0.02; done');
    const options = { output: 'inherit', check: false, forwardSignals: true };
    const job = startScript(using(`console.log((await run(...${JSON.stringify([command, options])})).status);`));
    await job.waitFor('ready');
    job.child.kill('SIGTERM');
    expect(await job.done).toMatchObject({ status: 0, stdout: 'ready\n7\n' });
  });
});

describe('pipeline', () => {
  test('stops a writer whose reader has gone, as a shell does', async () => {
    const result = await pipeline([['yes'], ['head', '-n', '1']], { check: false });
    expect(result).toEqual({ status: 141, statuses: [141, 0], stdout: 'y\n', stderr: '', timedOut: false });
  });

  test('blames the last stage that failed', async () => {
    await expect(pipeline([['false'], ['no-such-tool'], ['cat']])).rejects.toMatchObject({
      command: ['no-such-tool'],
      status: 127,
      statuses: [1, 127, 0],
    });
  });

  test('times out as a whole', async () => {
    const stages = [['sleep', '600'], sh('sleep 600')];
    expect(await pipeline(stages, { timeoutMs: 50, check: false })).toMatchObject({
      status: 124,
      statuses: [143, 143],
    });
  });
});

test('a quoted command is read back by bash as the same words', () => {
  const words = fc.sample(fc.string({ unit: fc.constantFrom(...`a=' "$\\\n*~é!{,}#`) }));
  expect(bash(quoteCommand(['printf', '%s\\0', ...words])).stdout.split('\0')).toEqual([...words, '']);
});

test('a byte that is not UTF-8 does not shorten the longest command', async () => {
  const words = ['\udcff', ...Array(20_000).fill('😀 word')];
  expect((await run(['printf', '%s\n', ...words])).stdout).toBe(`${words.join('\n')}\n`);
});

test('onLine hears no more once it has thrown, and its first error is the one that counts', async () => {
  const onLine = (line) => {
    throw new Error(line);
  };
  await expect(run(['printf', 'first\nlast'], { onLine })).rejects.toThrow('first');
});
