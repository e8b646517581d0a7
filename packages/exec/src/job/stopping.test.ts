import { enterScratch, isAlive, scratch, startScript } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { appears, dies, sh, using } from '../exec.fixture.ts';
import { run, start } from '../index.ts';

const NOTE = 'echo $$ >pid; exec sleep 600';

/** Programs that each leave the pid of a descendant in a file, and wait. */
const DESCENDANTS = [
  ['a child', `sh -c '${NOTE}' & wait`],
  ['one that ignores signals', `sh -c 'trap "" HUP INT TERM; ${NOTE}' & wait`],
  ['one that is suspended', `sh -c 'echo $$ >pid; kill -STOP $$' & wait`],
  ['one in a session of its own', `setsid sh -c '${NOTE}' >/dev/null 2>&1 & wait`],
];
const ORPHANS = [['an orphan that has the pipe', `(setsid sh -c '${NOTE}' &); sleep 600`]];
const SILENT_ORPHAN = `(sh -c 'trap "" TERM; ${NOTE}' >/dev/null 2>&1 &); sleep 600`;

describe('by the time that stop() resolves', () => {
  test.each([...DESCENDANTS, ...ORPHANS])('%s has gone', async (_, code) => {
    enterScratch();
    const job = start(sh(code), { killAfterMs: 200 });
    const pid = await appears('pid');
    await job.stop();
    expect(isAlive(pid)).toBe(false);
  });

  test('a program has had its signal, and the time to tidy up', async () => {
    enterScratch();
    const job = start(sh('trap "sleep 0.2; echo bye; exit 7" USR1; echo $$ >pid; while :; do sleep 1; done 2>&-'), {
      killSignal: 'SIGUSR1',
      killAfterMs: 600_000,
      check: false,
    });
    await appears('pid');
    await job.stop();
    expect(await job).toMatchObject({ status: 7, stdout: 'bye\n', timedOut: false });
  });
});

test('an abort ends an orphan that has let go of the pipes, and rejects with its reason', async () => {
  enterScratch();
  const controller = new AbortController();
  const running = run(sh(SILENT_ORPHAN), { signal: controller.signal, killAfterMs: 200 });
  const pid = await appears('pid');
  controller.abort('enough');
  await expect(running).rejects.toBe('enough');
  expect(isAlive(pid)).toBe(false);
});

test('stopping one job leaves the others alone', async () => {
  const [first, second] = [start(['sleep', '600']), start(['sleep', '600'])];
  await first.stop();
  expect(isAlive(second.pid)).toBe(true);
  await second.stop();
});

describe.each([
  ['exits', (child) => child.stdin.write('process.exit(3)'), 3],
  ['throws', (child) => child.stdin.write('throw new Error("broken")'), 1],
  ['gets TERM', (child) => child.kill('SIGTERM'), 'SIGTERM'],
  ['is killed', (child) => child.kill('SIGKILL'), 'SIGKILL'],
])('when the script %s', (_, end, status) => {
  test.each(['run', 'start'])('nothing outlives it that %s has started', async (starter) => {
    const folders = DESCENDANTS.map(() => scratch());
    const jobs = DESCENDANTS.map(([, code], at) => [sh(code), { cwd: folders[at], killAfterMs: 200 }]);
    const code = `for (const job of ${JSON.stringify(jobs)}) ${starter}(...job);
      setTimeout(() => console.log('ready')); process.stdin.on('data', (order) => eval(String(order)));`;
    const script = startScript(using(code));
    await script.waitFor('ready');
    const pids = await Promise.all(folders.map((folder) => appears(`${folder}/pid`)));
    end(script.child);
    expect((await script.done).status).toBe(status);
    for (const pid of pids) await dies(pid);
  });
});

test('a job that the script leaves has its signal once, and the time to tidy up', async () => {
  const cwd = scratch();
  const program = `trap "echo TERM >>got" TERM; sh -c '${NOTE}'; sleep 0.5; cp got tidy`;
  const script = startScript(
    using(`await run(${JSON.stringify(sh(`exec 2>&-; ${program}`))}, { killAfterMs: 600_000 });`),
    { cwd },
  );
  await appears(`${cwd}/pid`);
  script.child.kill('SIGTERM');
  expect(await appears(`${cwd}/tidy`)).toBe('TERM\n');
});
