import { totalmem } from 'node:os';
import { scratch, shellac, terminal } from '@shellac/testing';
import { expect, test } from 'vitest';

const container = () =>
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
