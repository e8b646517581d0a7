import { readFileSync } from 'node:fs';
import { bash, installed, isRoot, run, script, start } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import * as sys from '../index.ts';
import { machine, processFiles } from '../machine.fixture.ts';

const busy = () =>
  machine({
    'etc/passwd': 'root:x:0:0::/:\ntoor:x:0:0::/:\nwww:x:33:33::/:\n',
    'proc/uptime': '200.00 1.00\n',
    'proc/meminfo': 'MemTotal: 1000 kB\nSwapTotal: 100 kB\n',
    'proc/77/': '',
    ...processFiles(2, { name: 'kthreadd', ppid: 0, argv: [] }),
    ...processFiles(100, {
      name: 'a) (b c',
      ppid: 9,
      uid: 33,
      argv: ['web', 'x\ny\x1b'],
      rss: 100,
      swap: 25,
      ticks: 15_000,
      started: 10_000,
    }),
    ...processFiles(9, { name: 'systemd-resolve', argv: ['/lib/systemd-resolved', '-v'], rss: 500, ticks: 2000 }),
    ...processFiles(30, { name: 'dead', ppid: 9, state: 'Z' }),
  });

describe('in a fixture tree, with a zombie and a process that has just ended', () => {
  test('processes are found by command line, in order', () => {
    const options = busy();
    expect(sys.procPidsMatching('', options)).toEqual([2, 9, 100]);
    expect(sys.procGrep(/^web|^\[k/g, options)).toEqual([
      { pid: 2, ppid: 0, uid: 0, user: 'root', name: 'kthreadd', command: '[kthreadd]', rss: 0 },
      { pid: 100, ppid: 9, uid: 33, user: 'www', name: 'a) (b c', command: 'web x y ', rss: 102_400 },
    ]);
    expect([sys.procChildren(9, options), sys.procParent(100, options), sys.procParent(77, options)]).toEqual([
      [100],
      9,
      undefined,
    ]);
  });

  test('a name that the kernel has cut is matched in full', () => {
    const options = busy();
    const names = ['systemd-resolved', 'systemd-resolve', 'systemd', 'web', 'dead'];
    expect(names.filter((name) => sys.procRunning(name, options))).toEqual(names.slice(0, 2));
    expect([9, 30, 77, 0, 9.5].filter((pid) => sys.procAlive(pid, options))).toEqual([9]);
    expect(sys.procAlive(9, { ...options, name: 'nginx' })).toBe(false);
  });

  test.each([
    [['/bin/sh', '-e', '/opt/nightly-database-backup'], true],
    [['/opt/My Tools/nightly-database-backup', '-v'], true],
    [['nightly-database-backup: idle in /srv'], true],
    [['nightly-database-restore', 'nightly-database-backup'], false],
  ])('the full name is looked for in %j', (argv, found) => {
    const options = machine(processFiles(7, { name: 'nightly-databas', argv }));
    expect(sys.procRunning('nightly-database-backup', options)).toBe(found);
  });

  test('hogs are ranked, and added up by user', () => {
    const options = busy();
    const shares = (list) => list.map(({ pid, percent }) => [pid, percent]);
    expect(Object.values(sys.hogs({ ...options, count: 2 })).map(shares)).toEqual([
      [
        [100, 150],
        [9, 10],
      ],
      [
        [9, 50],
        [100, 10],
      ],
      [
        [100, 25],
        [9, 0],
      ],
    ]);
    expect(sys.what(options)).toEqual([
      { user: 'root', virtualMemory: 1_024_000, cpuPercent: 10 },
      { user: 'www', virtualMemory: 204_800, cpuPercent: 150 },
    ]);
    expect(() => sys.hogs({ ...options, count: -1 })).toThrow(RangeError);
  });

  test("the time of a kernel thread is root's", () => {
    const stat = '5 (kworker/0:1-(a)) I 2 0 0 0 -1 69238880 0 0 0 0 0 4000 0 0 20 0 1 0 0 0 0\n';
    const options = machine({ 'etc/passwd': 'root:x:0:0::/:\n', 'proc/uptime': '200.00 1.00\n', 'proc/5/stat': stat });
    expect(sys.what(options)).toEqual([{ user: 'root', virtualMemory: 0, cpuPercent: 20 }]);
  });
});

describe('on this machine', () => {
  test.runIf(installed('ps'))('a process is as ps has it', async () => {
    const { child, waitFor } = start(['bash', '--norc', '-c', 'echo ready; read -r', 'zq-marker']);
    await waitFor('ready');
    const { ppid, uid, name, command } = sys.procGrep('zq-marker').find(({ pid }) => pid === child.pid);
    const expected = run(['ps', '-ww', '-o', 'ppid=,euid=,comm=,args=', '-p', child.pid])
      .stdout.trim()
      .replace(/ +/g, ' ');
    expect([ppid, uid, name, command].join(' ')).toBe(expected);
    expect(sys.procPidsMatching('')).not.toContain(process.pid);
    expect(sys.shell({ pid: child.pid })).toBe('bash');
  });

  test.runIf(installed('python3'))('a process whose first thread has ended is whole to every function', async () => {
    const code =
      'import ctypes, threading, time; threading.Thread(target=time.sleep, args=(600,)).start(); ctypes.CDLL(None).pthread_exit(0)';
    const { pid } = start(['python3', '-c', code, 'zq-headless']).child;
    await expect.poll(() => readFileSync(`/proc/${pid}/status`, 'utf8'), { timeout: 60_000 }).toMatch(/^State:\tZ/m);
    expect([sys.procAlive(pid), sys.procParent(pid)]).toEqual([true, process.pid]);
    expect(sys.procChildren()).toContain(pid);
    expect(sys.procGrep('zq-headless').find((each) => each.pid === pid).rss).toBeGreaterThan(0);
    expect(await sys.procStop(pid)).toBe('terminated');
  });

  test('reading goes on while processes come and go', () => {
    start(['sh', '-c', 'while :; do env true; done']);
    for (let round = 0; round < 30; round++) expect(sys.cpuHogs({ count: 1 })).toHaveLength(1);
  });

  test('the user is the effective one, and the times agree with each other', () => {
    expect(`${sys.user()}\n`).toBe(bash('id -un 2>/dev/null').stdout);
    expect(Math.abs(sys.bootTime().getTime() / 1000 + sys.uptime() - Date.now() / 1000)).toBeLessThan(60);
  });

  test.runIf(isRoot)('a user who has no name is a number, whatever USER says', () => {
    const code = "import { user } from '@shellac/sys'; process.setuid(54321); console.log(user());";
    expect(script(code, { env: { USER: 'other' } }).stdout).toBe('54321\n');
  });

  test('only root is believed about who is behind sudo', () => {
    const code = "import { realUser, user } from '@shellac/sys'; console.log(realUser() === user() || realUser());";
    const env = { SUDO_USER: 'operator' };
    expect([script(code, { env }).stdout, script(code, { env, unprivileged: true }).stdout]).toEqual([
      isRoot ? 'operator\n' : 'true\n',
      'true\n',
    ]);
  });
});
