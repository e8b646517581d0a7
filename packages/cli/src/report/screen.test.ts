import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { totalmem } from 'node:os';
import { canIsolate, fakeProgram, installed, listen, run, scratch, shellac, start, terminal } from '@shellac/testing';
import { stripAnsi, width } from '@shellac/text';
import { expect, test } from 'vitest';

const container = (more = {}) =>
  scratch({
    'etc/hostname': 'web1\n',
    'etc/os-release': 'PRETTY_NAME="Debian 12"\n',
    'etc/resolv.conf': 'nameserver 192.0.2.53\n',
    'etc/passwd': 'www:x:33:33::/:\n',
    'etc/hosts': '',
    'data/': '',
    'nas/': '',
    '.dockerenv': '',
    'proc/uptime': '93784.5 1\n',
    'proc/loadavg': '0.50 1.00 12.07 1/2 3\n',
    'proc/cpuinfo': 'processor: 0\nmodel name: Xeon\n\nprocessor: 1\n',
    'proc/meminfo': 'MemTotal: 8388608 kB\nMemFree: 1 kB\nMemAvailable: 6291456 kB\nSwapTotal: 0 kB\nSwapFree: 0 kB\n',
    'proc/mounts':
      'overlay / overlay rw\nproc /proc proc rw\n/dev/sda1 /etc/hosts ext4 rw\n/dev/sda1 /data ext4 rw\n/dev/sda1 /etc ext4 rw\nnas:/ /nas nfs rw\n',
    'proc/7/status': 'Name:\tweb\x1b[2J\nState:\tS\nPPid:\t0\nUid:\t33\t33\nVmRSS:\t2048 kB\n',
    'proc/7/cmdline': 'web\0--password=secret\0',
    'proc/7/stat': `7 (web) S${' 0'.repeat(10)} 937845${' 0'.repeat(9)}\n`,
    'sys/fs/cgroup/cpu.max': '150000 100000\n',
    'sys/fs/cgroup/memory.max': `${2 ** 29}\n`,
    'sys/fs/cgroup/memory.current': `${2 ** 28}\n`,
    ...more,
  });

test('a container, with its limits and only its real disks', () => {
  const { stdout } = shellac(['report'], { env: { SHELLAC_ROOT: container() } });
  // The fixture's disks are this machine's.
  expect(stdout.replace(/\[.*free {2}(?=\/)/g, '... ')).toBe(`Host       web1, in docker
System     Debian 12
Uptime     1d 2h 3m 4s
Load       0.50 1.00 12.07
CPU        2 × Xeon, limit 1.5

Memory     [##        ]  25%    2.00 GiB used    6.00 GiB free
Container  [#####     ]  50%  256.00 MiB used  256.00 MiB free  of 512.00 MiB
Swap       none
Disks      ... /
           ... /data

Addresses  unknown
Gateway    unknown
DNS        192.0.2.53
Listening  unknown

PID  USER    CPU    MEMORY  PROCESS
  7  www   10.0%  2.00 MiB  web [2J
`);
});

test('what cannot be read is unknown, or null, and spoils nothing else', () => {
  const env = { SHELLAC_ROOT: scratch({ 'proc/loadavg': '1.00 2.00 3.00\n', 'proc/meminfo': 'garbage' }) };
  expect(shellac(['report'], { env })).toEqual({
    status: 0,
    stdout: expect.stringMatching(/Load +1.00 2.00 3.00\n.*Memory +unknown\n/s),
    stderr: '',
  });
  expect(JSON.parse(shellac(['--json', 'report'], { env }).stdout)).toMatchObject({
    load: { five: 2 },
    memory: null,
    host: null,
  });
});

test('this machine, as one line of JSON', () => {
  const { stdout } = shellac(['--json', 'report']);
  expect(stdout.match(/\n/g)).toHaveLength(1);
  expect(JSON.parse(stdout)).toMatchObject({
    memory: { total: totalmem() },
    disks: expect.any(Array),
    processes: expect.any(Array),
  });
});

test('it is coloured on a terminal, and only there', async () => {
  const colored = async (code) => (await terminal(code).done).stdout.includes('\x1b[');
  expect([
    await colored('shellac report'),
    await colored('NO_COLOR=1 shellac report'),
    await colored('shellac report | cat'),
  ]).toEqual([true, false, false]);
});

test("a limit that is no tighter than the host's is left out", () => {
  const SHELLAC_ROOT = container({
    'sys/fs/cgroup/cpu.max': '400000 100000\n',
    'sys/fs/cgroup/memory.max': `${2 ** 40}\n`,
  });
  expect(shellac(['report'], { env: { SHELLAC_ROOT } }).stdout).not.toMatch(/limit|Container/);
});

test('a machine with much wrong still fits 80 by 24, with the trouble in colour', () => {
  const many = (count, entries) => Object.fromEntries(Array.from({ length: count }, (_, n) => entries(n + 10)).flat());
  const long = 'a-very-long-name-'.repeat(6);
  const stall = (avg60) => `some avg10=0.00 avg60=${avg60} avg300=0.00 total=1\n`;
  const sockets = many(40, (n) => [[n, `${n}: 00000000:10${n} 00000000:0000 0A 0:0 0:0 0 0 0 ${n}\n`]]);
  const SHELLAC_ROOT = container({
    'etc/hostname': long,
    'proc/pressure/cpu': stall('1.00'),
    'proc/pressure/memory': stall('15.00'),
    'proc/pressure/io': stall('80.50'),
    'proc/net/tcp': `titles\n${Object.values(sockets).join('')}`,
    'proc/7/fd/3': { link: 'socket:[10]' },
    'proc/mounts': Object.keys(many(9, (n) => [[`/dev/sd${n} /${long}${n} ext4 rw\n`]])).join(''),
    ...many(9, (n) => [
      [`${long}${n}/`, ''],
      [`proc/${n}/status`, 'Name:\tworker\nState:\tS\nPPid:\t7\nUid:\t0\t0\n'],
    ]),
  });
  const { stdout } = shellac(['report'], { env: { SHELLAC_ROOT, FORCE_COLOR: '1' } });
  const lines = stripAnsi(stdout).split('\n');
  expect([lines.length <= 24, lines.filter((line) => width(line) > 80)]).toEqual([true, []]);
  expect(stripAnsi(stdout)).toMatch(/and 6 more.*\nListening {2}4112 web \[2J, 4113, .*, \+\d+ more\n/s);
  expect(stdout).toContain('cpu 1.0%, \x1b[33mmemory 15.0%');
  for (const trouble of ['io 80.5%', '12.07']) expect(stdout).toContain(`\x1b[31m${trouble}`);
});

test('this machine has its ports with their programs', async () => {
  const port = await listen(createServer());
  const ours = { protocol: 'tcp', address: '127.0.0.1', port, pid: process.pid, program: expect.any(String) };
  expect(JSON.parse(shellac(['--json', 'report']).stdout).listening).toContainEqual(ours);
});

test.runIf(canIsolate())('a failed unit is red', () => {
  fakeProgram('systemctl', 'echo backup.service loaded failed failed Backup');
  const code = 'mount -t tmpfs run /run && mkdir -p /run/systemd/system && FORCE_COLOR=1 shellac report';
  expect(run(['unshare', '-rm', 'sh', '-c', code]).stdout).toContain('\x1b[31mbackup.service');
});

test.runIf(canIsolate())('a disk that is out of inodes shows, although it has room', () => {
  const code = 'mount -t tmpfs -o nr_inodes=20 /dev/small data && touch data/{1..18} && shellac report';
  const cwd = scratch({ 'data/': '' });
  expect(run(['unshare', '-rm', 'bash', '--norc', '-c', code], { cwd }).stdout).toContain(
    `\nInodes     95% of ${cwd}/data`,
  );
});

test.runIf(installed('ansible'))('the file of the guide makes the report a local fact of Ansible', async () => {
  const guide = readFileSync(new URL('../../../../docs/watching-a-machine.md', import.meta.url), 'utf8');
  const [, fact, expression] = /^```bash\n(#!.*?)^```.*?msg: "(.*?)"/ms.exec(guide);
  const cwd = scratch({
    'facts.d/shellac.fact': fact,
    'play.json': JSON.stringify([
      {
        hosts: 'all',
        fact_path: '{{ playbook_dir }}/facts.d',
        gather_subset: '!all,!min,local',
        tasks: [{ debug: { msg: `${expression.replace('failedUnits', 'memory.total')} bytes` } }],
      },
    ]),
  });
  const { stdout } = await start(['ansible-playbook', '-c', 'local', '-i', 'localhost,', 'play.json'], {
    cwd,
    env: { HOME: cwd, ANSIBLE_REMOTE_TEMP: cwd },
    input: '',
  }).done;
  expect(stdout).toContain(`"msg": "${totalmem()} bytes"`);
});
