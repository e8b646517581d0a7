import { expect, test } from 'vitest';
import { cpuLimit, memLimit, memLimitUsed } from './index.ts';
import { inFolder, machine } from './machine.fixture.ts';

const limits = (tree) => [cpuLimit, memLimit, memLimitUsed].map((read) => read(machine(tree)));

test('version 2: the tightest limit above the process counts, with the usage of the group that sets it', () => {
  const tree = {
    'proc/self/cgroup': '0::/pod/app\n',
    ...inFolder('sys/fs/cgroup/pod', {
      'cpu.max': 'max 100000',
      'memory.max': 500,
      'memory.current': 300,
      'memory.stat': 'active_file 1\ninactive_file 100',
    }),
    ...inFolder('sys/fs/cgroup/pod/app', { 'cpu.max': '150000 100000', 'memory.max': 900, 'memory.current': 50 }),
  };
  expect(limits(tree)).toEqual([1.5, 500, 200]);
});

test("version 1 in a container, where the host's path for the group is not there", () => {
  const tree = {
    'proc/self/cgroup': '5:cpuset:/other\n4:cpu,cpuacct:/docker/abc\n3:memory:/docker/abc\n0::/\n',
    ...inFolder('sys/fs/cgroup/cpu', { 'cpu.cfs_quota_us': 50000, 'cpu.cfs_period_us': 100000 }),
    ...inFolder('sys/fs/cgroup/memory', {
      'memory.limit_in_bytes': 500,
      'memory.usage_in_bytes': 30,
      'memory.stat': 'inactive_file 1\ntotal_inactive_file 40',
    }),
  };
  expect(limits(tree)).toEqual([0.5, 500, 0]);
});

test.each([
  ['no cgroups', {}],
  ['version 2', inFolder('sys/fs/cgroup', { 'cpu.max': 'max 100000', 'memory.max': 'max', 'memory.current': 1 })],
  [
    'version 1',
    {
      'proc/self/cgroup': '4:cpu:/\n3:memory:/\n',
      ...inFolder('sys/fs/cgroup/cpu', { 'cpu.cfs_quota_us': -1, 'cpu.cfs_period_us': 100000 }),
      'sys/fs/cgroup/memory/memory.limit_in_bytes': '9223372036854771712\n',
    },
  ],
])('no limit, with %s', (_, tree) => {
  expect(limits(tree)).toEqual([undefined, undefined, undefined]);
});
