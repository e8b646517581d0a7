import { appendFileSync, chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import {
  bash,
  closedPort,
  enterScratch,
  run as exec,
  installed,
  isAlive,
  isRoot,
  SSHD,
  scratch,
  serveSsh,
  startScript,
} from '@shellac/testing';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { anyText, appears, dies, placements, sh, template, using } from '../exec.fixture.ts';
import { $, CommandError, ConnectionError, pipeline, run, start } from '../index.ts';

const read = (file) => readFileSync(file, 'utf8');

/** A server, and one connection to it that all jobs share, as `ControlMaster` has it. */
async function serveShared(settings) {
  const server = await serveSsh(settings);
  appendFileSync(`${server.home}/config`, `\nControlMaster auto\nControlPath ${server.home}/mux\nControlPersist 60`);
  onTestFinished(() => void exec(['ssh', ...server.via.sshOptions, '-O', 'exit', server.via.host]));
  await run(['true'], server.via);
  return server;
}

describe.skipIf(!installed('ssh', SSHD))('on a host', () => {
  test('the program receives exactly the words and the variables', async () => {
    const { via } = await serveShared();
    await fc.assert(
      fc.asyncProperty(placements, async ({ literals, values, words }) => {
        expect((await $(via)(template(literals), ...values)).stdout).toBe(`${words.join('\0')}\0`);
      }),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 2) },
    );
    await fc.assert(
      fc.asyncProperty(anyText, anyText, async (A, b) => {
        expect((await $({ ...via, env: { A } })`B=${b} printenv A B`).stdout).toBe(`${A}\n${b}\n`);
      }),
      { numRuns: 30 },
    );
  });

  test.each(['fish', 'zsh', 'ksh', 'dash'].filter((shell) => installed(shell)))(
    '%s may be the login shell',
    async (shell) => {
      const { via } = await serveSsh(`ForceCommand exec ${shell} -c "$SSH_ORIGINAL_COMMAND"`);
      expect(await $(via)`echo ${`a\\'$b"\n!`} | cat`.text()).toBe(`a\\'$b"\n!`);
    },
  );

  test('the directory, the variables and the files are there', async () => {
    const { via } = await serveShared();
    const [here, cwd] = [enterScratch(), scratch({ in: 'b\na\n', log: 'old\n' })];
    const there = $({ ...via, cwd, env: { A: '1', SSH_CLIENT: undefined } });
    await there`sort < in | sh -c 'cat; echo "$A ${'${SSH_CLIENT-none} ${SSH_CONNECTION%% *}'}" >&2' > out 2>> log`;
    await there({
      input: { file: 'out' },
      stdout: { file: 'copy' },
      stderr: { file: 'log', append: true },
    })`tee -a /dev/stderr`;
    expect([read(`${cwd}/copy`), read(`${cwd}/log`)]).toEqual(['a\nb\n', 'old\n1 none 127.0.0.1\na\nb\n']);
    expect(readdirSync(here)).toEqual([]);
    expect(await there({ inheritEnv: false, env: { 'a.b': '2' } })`/usr/bin/env`.text()).toBe('A=1\na.b=2');
  });

  test('a file that is local is here, and any bytes pass both ways', async () => {
    const { via } = await serveSsh();
    const bytes = Buffer.from(Array.from({ length: 3e6 }, (_, n) => (n * n) % 257));
    const [, cwd] = [enterScratch({ in: bytes }), scratch()];
    const [input, stdout] = [
      { file: 'in', local: true },
      { file: 'out', local: true, atomic: true },
    ];
    await run(['tee', '/dev/stderr'], { ...via, cwd, input, stdout, stderr: { file: 'err', local: true } });
    expect([readFileSync('out').equals(bytes), readFileSync('err').equals(bytes), readdirSync(cwd)]).toEqual([
      true,
      true,
      [],
    ]);
  });

  test('an atomic file is replaced only by a job that succeeds', async () => {
    const { via } = await serveShared();
    const cwd = scratch({ real: 'old', dump: { link: 'real' } });
    chmodSync(`${cwd}/real`, 0o640);
    const dump = $({ ...via, cwd, stdout: { file: 'dump', atomic: true }, check: false });
    await dump`sh -c 'echo half; exit 1' | cat`;
    const pid = `${scratch()}/pid`;
    const stopped = dump`sh -c 'echo half; echo $$ >"$0"; exec sleep 600' ${pid}`;
    await appears(pid);
    await stopped.stop();
    expect([read(`${cwd}/real`), readdirSync(cwd)]).toEqual(['old', ['dump', 'real']]);
    await dump`echo new`;
    expect([read(`${cwd}/real`), statSync(`${cwd}/real`).mode & 0o777, readdirSync(cwd).length]).toEqual([
      'new\n',
      0o640,
      2,
    ]);
  });

  test('the streams and the statuses are those of the programs alone', async () => {
    const { via, home } = await serveSsh('Banner /etc/passwd');
    writeFileSync(`${home}/.bashrc`, 'echo welcome; echo to the host >&2');
    const stages = [sh('echo out; echo err >&2; kill -KILL $$'), sh('cat; exit 255'), ['cat']];
    expect(await pipeline(stages, { ...via, check: false })).toEqual({
      status: 255,
      statuses: [137, 255, 0],
      stdout: 'out\n',
      stderr: 'err\n',
      timedOut: false,
    });
    expect((await run(sh('echo 1; echo 2 >&2; echo 3'), { ...via, stderr: 'stdout' })).stdout).toBe('1\n2\n3\n');
  });

  test("a command's failure names the host", async () => {
    const { via } = await serveShared();
    const error = await run(sh('exit 255'), via).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(CommandError);
    expect(error).toMatchObject({ host: 'web1', message: "sh -c 'exit 255' sh failed on web1 with status 255" });
    await expect(run(['no-such-tool'], via)).rejects.toMatchObject({ status: 127 });
    await expect($(via)`cat < /no/such`).rejects.toMatchObject({ status: 1 });
    await expect(run(['true'], { ...via, cwd: '/no/such', check: false })).rejects.toThrow(
      /^Cannot run a command on web1: .*\/no\/such/,
    );
  });

  test('input need not be read, and without any nothing waits for it', async () => {
    const { via } = await serveShared();
    const input = new PassThrough();
    input.write('a\n');
    expect([await $({ ...via, input })`head -n 1`.text(), await $(via)`cat`.text()]).toEqual(['a', '']);
  });

  test.each([
    ['nothing listens', async () => ['-p', String(await closedPort())], 'Connection refused'],
    ['its key is unknown', () => ['-o', 'UserKnownHostsFile=/dev/null'], 'Host key verification failed'],
    ['it wants a password', () => ['-o', 'PubkeyAuthentication=no'], 'Permission denied'],
  ])('there is no status to give if %s', async (_, flags, reason) => {
    const { via } = await serveSsh();
    const sshOptions = [...(await flags()), ...via.sshOptions];
    const error = await run(['true'], { ...via, sshOptions, check: false }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ConnectionError);
    expect(error).toMatchObject({ host: 'web1', started: false, message: expect.stringContaining(reason) });
  });

  test('settings may be named as in ssh_config', async () => {
    const { home } = await serveSsh();
    const settings = read(`${home}/config`)
      .split('\n')
      .map((line) => line.trim().split(' '));
    expect(await $({ host: '127.0.0.1', sshOptions: Object.fromEntries(settings) })`printenv HOME`.text()).toBe(home);
  });

  describe.each([
    ['its own connection', serveSsh],
    ['a shared connection', serveShared],
  ])('over %s', (_, serve) => {
    const STUBBORN = sh(`setsid sh -c 'trap "" HUP TERM; echo $$ >pid; exec sleep 600' >/dev/null 2>&1 & wait`);

    test('stop() resolves when all has gone there', async () => {
      const [{ via }, cwd] = [await serve(), scratch()];
      const job = start(STUBBORN, { ...via, cwd, killAfterMs: 300 });
      const pid = await appears(`${cwd}/pid`);
      await job.stop();
      expect(isAlive(pid)).toBe(false);
      await expect(job).rejects.toMatchObject({ status: 143, signal: 'SIGTERM' });
    });

    test('leaving a loop lets the program tidy up', async () => {
      const [{ via }, cwd] = [await serve(), scratch()];
      const job = start(sh('trap "sleep 0.2; touch tidy; exit" TERM; yes'), { ...via, cwd, killAfterMs: 600_000 });
      for await (const line of job.lines()) if (line === 'y') break;
      expect(existsSync(`${cwd}/tidy`)).toBe(true);
    });

    test('a job that leaves its input unread is stopped too', async () => {
      const [{ via }, cwd] = [await serve(), scratch()];
      const job = start(STUBBORN, { ...via, cwd, input: Buffer.alloc(2e7), killAfterMs: 300 });
      const pid = await appears(`${cwd}/pid`);
      await job.stop();
      await dies(pid);
    });

    test('input that breaks off is not taken for the whole', async () => {
      const [{ via }, cwd] = [await serve(), scratch()];
      async function* broken() {
        yield 'half';
        await appears(`${cwd}/got`);
        throw new Error('the download broke');
      }
      const job = run(sh('echo $$ >pid; cat >got; touch whole'), { ...via, cwd, input: broken() });
      await expect(job).rejects.toThrow('the download broke');
      await dies(read(`${cwd}/pid`));
      expect(existsSync(`${cwd}/whole`)).toBe(false);
    });

    test('a job does not outlive a script that is killed', async () => {
      const [{ via }, cwd] = [await serve(), scratch()];
      const script = startScript(
        using(`await run(...${JSON.stringify([STUBBORN, { ...via, cwd, killAfterMs: 300 }])});`),
      );
      const pid = await appears(`${cwd}/pid`);
      script.child.kill('SIGKILL');
      await dies(pid);
    });
  });

  describe.each(['dash', 'bash', 'busybox'].filter((shell) => installed(shell)))('with %s as sh', (shell) => {
    /** BusyBox is all the other tools too. */
    function serve() {
      const bin = scratch();
      const link = shell === 'busybox' ? 'busybox --install -s .' : `ln -s "$(command -v ${shell})" sh`;
      bash(link, { cwd: bin });
      return serveSsh(`ForceCommand PATH=${bin}:$PATH; eval "$SSH_ORIGINAL_COMMAND"`);
    }

    test('words, input and files arrive', async () => {
      const [{ via }, cwd, word] = [await serve(), scratch({ out: 'old' }), `-%s\\'"\n\udcffé`];
      const stdout = { file: 'out', atomic: true };
      await $({ ...via, cwd, input: 'in', stdout, stderr: stdout })`sh -c 'cat; printf %s "$0" >&2' ${word}`;
      expect(await $({ ...via, cwd })`cat < out`.text()).toBe(`in${word}`);
    });

    test.each([
      ['SIGINT', Infinity, '', 'SIGINT'],
      ['SIGKILL', Infinity, '', 'SIGKILL'],
      ['SIGSTOP', 0, '', 'SIGKILL'],
      ['SIGTERM', 200, 'trap "" TERM;', 'SIGKILL'],
    ])('%s stops a job, with killAfterMs %s', async (killSignal, killAfterMs, trap, signal) => {
      const [{ via }, cwd] = [await serve(), scratch()];
      const job = start(sh(`${trap} echo $$ >pid; echo up; exec sleep 600`), { ...via, cwd, killSignal, killAfterMs });
      await job.lines().next();
      await job.stop();
      expect(isAlive(read(`${cwd}/pid`))).toBe(false);
      await expect(job).rejects.toMatchObject({ signal });
    });
  });

  test.skipIf(!isRoot || !installed('setpriv'))('a user who is not root replaces files and stops jobs', async () => {
    const drop = 'setpriv --reuid=65534 --regid=65534 --clear-groups';
    const { via } = await serveSsh(`ForceCommand exec ${drop} sh -c "$SSH_ORIGINAL_COMMAND"`);
    const cwd = scratch({ out: 'old', closed: 'old' });
    bash('chmod 777 . && chmod 666 out', { cwd });
    const there = $({ ...via, cwd });
    await there({ stdout: { file: 'out', atomic: true } })`id -u`;
    await expect(there({ stdout: { file: 'closed', atomic: true } })`id -u`).rejects.toThrow('can be written');
    expect([read(`${cwd}/out`), read(`${cwd}/closed`), readdirSync(cwd).length]).toEqual(['65534\n', 'old', 2]);
    const job = there`sh -c 'echo $$ >pid; exec sleep 600'`;
    const pid = await appears(`${cwd}/pid`);
    await job.stop();
    expect(isAlive(pid)).toBe(false);
  });

  test('a daemon that keeps an ignored stream does not hold up its job', async () => {
    const [{ via }, cwd] = [await serveSsh(), scratch()];
    await run(sh('sleep 600 & echo $! >pid'), { ...via, cwd, stdout: 'ignore', stderr: 'ignore' });
    const pid = read(`${cwd}/pid`);
    onTestFinished(() => void process.kill(Number(pid)));
    expect(isAlive(pid)).toBe(true);
  });

  test('a job can be stopped before its host has answered, whatever its signal', async () => {
    const { via } = await serveSsh();
    const sshOptions = ['-o', 'ProxyCommand=sleep 600', ...via.sshOptions];
    const job = start(['true'], { ...via, sshOptions, killSignal: 'SIGWINCH', killAfterMs: Infinity });
    await job.stop();
    expect(isAlive(job.pid)).toBe(false);
    await expect(job).rejects.toBeInstanceOf(CommandError);
  });

  test('a connection that is lost is told apart, and ends the job', async () => {
    const [{ via, pid: server }, cwd] = [await serveSsh(), scratch()];
    const job = start(sh('echo $$ >pid; exec sleep 600'), { ...via, cwd });
    const pid = await appears(`${cwd}/pid`);
    exec(['pkill', '-KILL', '-P', String(server)]);
    await expect(job).rejects.toMatchObject({ name: 'ConnectionError', started: true });
    await dies(pid);
  });
});
