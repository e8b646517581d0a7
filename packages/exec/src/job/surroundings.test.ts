import {
  bash,
  installed,
  isAlive,
  isNode,
  moduleProject,
  scratch,
  script,
  startScript,
  terminal,
} from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { appears, dies, sh, using } from '../exec.fixture.ts';

const project = (code) => ({ cwd: moduleProject(using(code)) });

describe.skipIf(!installed('script'))('in a terminal', () => {
  const WAITER = JSON.stringify(sh('echo $$ >pid; exec sleep 600'));

  test.each(['{}', '{ timeoutMs: 600_000 }'])('Ctrl-C ends the script and a job with %s', async (options) => {
    const { cwd } = project(`await start(${WAITER}, ${options});`);
    const session = terminal('trap : INT; node job.mjs; echo "status $?"; read', { cwd });
    const pid = await appears(`${cwd}/pid`);
    session.type('\x03');
    await session.waitFor('status 130');
    await dies(pid);
  });

  test('a job can ask at /dev/tty, and be stopped without its script', async () => {
    const ask = JSON.stringify(sh('printf "Password: " >/dev/tty; read word </dev/tty; echo "$word"'));
    const { cwd } = project(`const job = start(${WAITER});
      const word = await start(${ask}).text(); await job.stop(); console.log('got', word);`);
    const session = terminal('node job.mjs; read', { cwd });
    const [pid] = await Promise.all([appears(`${cwd}/pid`), session.waitFor('Password: ')]);
    session.type('sesame\r');
    await session.waitFor('got sesame');
    expect(isAlive(pid)).toBe(false);
  });

  test('Ctrl-Z suspends a job with its script, and fg resumes both', async () => {
    const ask = JSON.stringify(sh('echo $$ >pid; read word; echo "got $word"'));
    const { cwd } = project(`await start(${ask}, { output: 'inherit' });`);
    const stopped = 'until [[ $(ps -o stat= -p $(cat pid)) == T* ]]; do sleep 0.02; done';
    const session = terminal(`set -m; node job.mjs; ${stopped}; echo suspended; fg`, { cwd });
    await appears(`${cwd}/pid`);
    session.type('\x1a');
    await session.waitFor('suspended');
    session.type('on\r');
    expect(await session.waitFor(/got .*\n/s)).toContain('got on');
  });
});

test('a script that handles TERM can let its job finish', async () => {
  const cwd = scratch();
  const job = JSON.stringify(sh('echo $$ >pid; until [ -e told ]; do sleep 0.05; done; echo finished'));
  const code = `process.on('SIGTERM', () => fs.writeFileSync('told', '')); console.log(await start(${job}).text());`;
  const running = startScript(using(code), { cwd });
  await appears(`${cwd}/pid`);
  running.child.kill('SIGTERM');
  expect(await running.done).toEqual({ status: 0, stdout: 'finished\n', stderr: '' });
});

test('a job fails, and the script goes on, if its output cannot be shown', () => {
  const code = `await $({ stdout: 'tee' })\`yes\`.catch(({ message }) => console.error(message));`;
  const { stdout, stderr } = bash('node job.mjs | head -n 1; echo "$PIPESTATUS"', project(code));
  expect(stdout).toBe('y\n0\n');
  expect(stderr).toMatch(/^Cannot show a command's stdout: .*\n$/);
});

describe.skipIf(!isNode)('under Node', () => {
  test('jobs end in time though the descriptors have run out', () => {
    const code = `const all = Array.from({ length: 50 }, () => run(['sleep', '600'], { timeoutMs: 50, check: false }));
      console.log([...new Set((await Promise.all(all)).map(({ status }) => status))].sort());
      for (let n = 0; n < 30; n++) await $\`echo a | cat /dev/stdin\`;
      console.log(Array.from({ length: 25 }, () => fs.openSync('/dev/null')).length);`;
    expect(bash('ulimit -n 64; node job.mjs', project(code))).toEqual({
      status: 0,
      stdout: '[ 124, 126 ]\n25\n',
      stderr: '',
    });
  });

  test('a worker thread takes its jobs with it, and no descriptor of another thread', async () => {
    const code = `import { once } from 'node:events'; import threads from 'node:worker_threads';
      if (threads.isMainThread) {
        const worker = new threads.Worker(new URL(import.meta.url));
        const [pid] = await once(worker, 'message');
        const files = Array.from({ length: 20 }, () => fs.openSync('/dev/null'));
        await worker.terminate();
        for (const fd of files) fs.fstatSync(fd);
        console.log(pid);
      } else {
        for (const input of 'abc') await $({ input })\`cat | cat\`;
        const { pid } = $\`sleep 600\`;
        setTimeout(() => threads.parentPort.postMessage(String(pid)), 100);
      }`;
    const { stdout, ...rest } = script(using(code));
    expect(rest).toEqual({ status: 0, stderr: '' });
    await dies(stdout);
  });
});
