import { rmSync } from 'node:fs';
import { bash, canIsolate, isRoot, moduleProject, psutil, run, scratch, script, start } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { processDetails, processes } from '../index.ts';
import { machine, processFiles } from '../machine.fixture.ts';

const BOOT = { 'proc/stat': 'cpu 1 2 3 4\nbtime 1700000000\n', 'etc/passwd': 'www:x:33:33::/:\n' };

describe('on a fixture tree', () => {
  test('each process is listed with its figures, zombies and kernel threads too', () => {
    const options = machine({
      ...BOOT,
      ...processFiles(70, {
        name: 'a) S 9 (b',
        uid: 33,
        argv: ['web', '', 'a b', ''],
        rss: 2,
        ticks: 250,
        started: 1234,
      }),
      ...processFiles(8, { name: 'gone', state: 'Z', argv: [] }),
      ...processFiles(9, { name: 'kworker/0:1', state: 'I', ppid: 2, argv: [] }),
      // These are ending, and have only some of their files left.
      'proc/10/': '',
      'proc/11/stat': processFiles(11, { name: 'x' })['proc/11/stat'],
    });
    expect(processes(options)).toMatchObject([
      { pid: 8, state: 'zombie', argv: [], rss: 0, user: '0' },
      { pid: 9, state: 'idle', name: 'kworker/0:1' },
      {
        pid: 70,
        ppid: 1,
        name: 'a) S 9 (b',
        argv: ['web', '', 'a b', ''],
        uid: 33,
        user: 'www',
        state: 'sleeping',
        startTime: new Date(1_700_000_012_340),
        startSeconds: 12.34,
        cpuSeconds: 2.5,
        rss: 2048,
        threads: 1,
      },
    ]);
  });

  test.each([
    ['nginx: worker process\0\0\0\0', ['nginx: worker process']],
    ['no final NUL', ['no final NUL']],
    ['grep\0\0', ['grep', '']],
    [Buffer.from('cat\0caf\xe9\0', 'latin1'), ['cat', 'caf\udce9']],
  ])('the command line %j has the arguments %j', (cmdline, argv) => {
    const options = machine({ ...BOOT, ...processFiles(7, { name: 'x' }), 'proc/7/cmdline': cmdline });
    expect(processDetails(7, options).argv).toEqual(argv);
  });

  test('a name that the kernel has cut is given whole', () => {
    const files = processFiles(7, { name: 'systemd-journal', argv: ['/lib/systemd/systemd-journald'] });
    expect(processDetails(7, machine({ ...BOOT, ...files })).name).toBe('systemd-journald');
  });

  test('an id that has been given to another process is told by its start', () => {
    const options = machine({ ...BOOT, ...processFiles(7, { name: 'x', started: 501 }) });
    const pids = [5.01, 5].map((startSeconds) => processDetails(7, { ...options, startSeconds })?.pid);
    expect([...pids, processDetails(8, options), processDetails(-1, options)]).toEqual([
      7,
      undefined,
      undefined,
      undefined,
    ]);
  });
});

/** Starts a process that has spent some time, holds a file that has been removed and a zombie, and then stands still. */
async function specimen() {
  const cwd = scratch({ kept: '', gone: '' });
  const code = `import os, threading, time
files = open('kept'), open('gone'); sum(range(3_000_000))
zombie = os.fork() or os._exit(0); os.waitid(os.P_PID, zombie, os.WEXITED | os.WNOWAIT)
threading.Thread(target=time.sleep, args=[600]).start()
print('ready', zombie, flush=True); os.kill(os.getpid(), 19)`;
  const { child, waitFor } = start(['/usr/bin/python3', '-c', code, 'a b', ''], { cwd });
  const zombie = Number((await waitFor(/ready \d+\n/)).split(' ')[1]);
  await expect
    .poll(() => run(['ps', '-Lo', 'stat=', '-p', `${child.pid}`]).stdout, { timeout: 60_000 })
    .toMatch(/^T.*\nT/);
  rmSync(`${cwd}/gone`);
  return { pid: child.pid, zombie, cwd };
}

describe.runIf(psutil.isThere())('on this machine', () => {
  test.each([false, true])('the figures are those of psutil, unprivileged: %s', async (unprivileged) => {
    const { pid, zombie } = await specimen();
    const fields = `[p.pid, p.ppid(), p.name(), p.uids().effective, p.status(), round(sum(p.cpu_times()[:2]), 2),
      p.num_threads(), round(p.create_time() * 1000), p.cmdline() if p.pid != ${zombie} else [], p.memory_info().rss]`;
    const expected = psutil(`[${fields} for p in map(psutil.Process, sorted([${pid}, ${zombie}]))]`, { unprivileged });
    const code = `import { processes } from '@shellac/sys';
      console.log(JSON.stringify(processes().filter(({ pid }) => [${pid}, ${zombie}].includes(pid))));`;
    const found = JSON.parse(script(code, { unprivileged }).stdout);
    expect(
      found.map((p) => [
        p.pid,
        p.ppid,
        p.name,
        p.uid,
        p.state,
        p.cpuSeconds,
        p.threads,
        Date.parse(p.startTime),
        p.argv,
        p.rss,
      ]),
      // Its two files are sums of each processor's counts, which may lag by some pages.
    ).toEqual(expected.map((row) => [...row.slice(0, -1), expect.closeTo(row.at(-1), -6.3)]));
  });

  test('so are the details of one, which another user is not shown', async () => {
    const { pid, cwd } = await specimen();
    const [theirCwd, executable, descriptors, [reads, writes, readBytes, writeBytes]] = psutil(
      `[[p.cwd(), p.exe(), p.num_fds(), p.io_counters()] for p in [psutil.Process(${pid})]][0]`,
    );
    const details = processDetails(pid);
    expect(details).toMatchObject({
      cwd: theirCwd,
      executable,
      descriptors,
      io: { reads, writes, readBytes, writeBytes },
    });
    expect(details.openFiles.filter(({ path }) => path.startsWith(cwd))).toMatchObject([
      { path: `${cwd}/kept`, deleted: false },
      { path: `${cwd}/gone`, deleted: true },
    ]);
    const code = `import { processDetails } from '@shellac/sys'; console.log(Object.keys(processDetails(${pid})).at(-1));`;
    expect(script(code, { unprivileged: true }).stdout).toBe(isRoot ? 'threads\n' : 'io\n');
  });
});

test('processes that come and go while they are read spoil nothing', async () => {
  await start(['sh', '-c', 'echo ready; while :; do for n in 1 2 3 4; do true & done; wait; done']).waitFor('ready');
  for (let turn = 0; turn < 20; turn++) {
    const all = processes();
    expect(all.filter(({ pid }) => pid === process.pid)).toMatchObject([{ state: 'running' }]);
    for (const { pid } of all.slice(-5)) processDetails(pid);
  }
});

test.runIf(isRoot && canIsolate()).each([1, 2])("under hidepid=%i, another user's processes are left out", (level) => {
  const cwd = moduleProject(`import { processDetails, processes } from '@shellac/sys';
    console.log(JSON.stringify([processes().map(({ pid }) => pid === process.pid), processDetails(1) ?? null]));`);
  // Root stays as process 1. It gives up its groups too, since group 0 may see all.
  const user =
    'setpriv --reuid=65534 --regid=65534 --clear-groups --inh-caps=+dac_read_search --ambient-caps=+dac_read_search';
  const code = `unshare -fpm sh -c 'mount -t proc -o hidepid=${level} proc /proc && ${user} node job.mjs; :'`;
  expect(bash(code, { cwd })).toMatchObject({ stdout: '[[true],null]\n' });
});
