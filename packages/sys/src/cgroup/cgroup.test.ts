import { expect, test } from 'vitest';
import { cpuLimit, memLimit, memLimitUsed } from '../index.ts';
import { inFolder, machine } from '../machine.fixture.ts';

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
  ['a group outside the namespace', { 'proc/self/cgroup': '0::/../other\n', 'sys/fs/cgroup/memory.max': '500\n' }],
  ['32 bits', { 'proc/self/cgroup': '3:memory:/\n', 'sys/fs/cgroup/memory/memory.limit_in_bytes': '8796093018112\n' }],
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

const mounted = (...mounts) => ({
  'proc/self/mountinfo': mounts
    .map(([root, target, kind]) => `1 2 0:3 ${root} ${target} rw shared:4 - ${kind}\n`)
    .join(''),
});
const V2 = 'cgroup2 cgroup2 rw';

test('version 1, in a group inside a container that has only its own group mounted', () => {
  const tree = {
    'proc/self/cgroup': '4:cpuacct,cpu:/box/a b/job\n3:memory:/box/a b/job\n',
    ...mounted(
      ['/', '/cg/set', 'cgroup cgroup rw,cpuset'],
      ['/box/a\\040b', '/cg/cpu,cpuacct', 'cgroup cgroup rw,cpuacct,cpu'],
      ['/box/a', '/cg/other', 'cgroup cgroup rw,memory'],
      ['/box/a\\040b', '/cg/mem', 'cgroup cgroup rw,memory'],
    ),
    ...inFolder('cg/cpu,cpuacct/job', { 'cpu.cfs_quota_us': 25000, 'cpu.cfs_period_us': 100000 }),
    ...inFolder('cg/mem', { 'memory.limit_in_bytes': 900 }),
    ...inFolder('cg/mem/job', { 'memory.limit_in_bytes': 500, 'memory.usage_in_bytes': 30 }),
  };
  expect(limits(tree)).toEqual([0.25, 500, 30]);
});

test('version 2, where a part of the hierarchy is mounted over the whole', () => {
  const tree = {
    'proc/self/cgroup': '0::/box/x:cpu:y\n',
    ...mounted(['/', '/sys/fs/cgroup', V2], ['/box', '/sys/fs/cgroup', V2]),
    ...inFolder('sys/fs/cgroup/x:cpu:y', { 'cpu.max': '50000 100000', 'memory.max': 500, 'memory.current': 30 }),
  };
  expect(limits(tree)).toEqual([0.5, 500, 30]);
});

test('version 1 tells the limit of a group that is out of sight', () => {
  const files = {
    'memory.limit_in_bytes': '9223372036854771712',
    'memory.usage_in_bytes': 30,
    'memory.stat': 'hierarchical_memory_limit 500',
  };
  const tree = { 'proc/self/cgroup': '3:memory:/task/c\n', ...inFolder('sys/fs/cgroup/memory', files) };
  expect(limits(tree)).toEqual([undefined, 500, 30]);
});

test('a host that is read from a container has its groups in the usual place, whatever that has mounted', () => {
  const tree = {
    'proc/self/cgroup': '0::/box\n',
    ...mounted(['/', '/host/sys/fs/cgroup', V2]),
    'sys/fs/cgroup/cgroup.procs': '',
    'sys/fs/cgroup/box/memory.max': '500\n',
  };
  expect(limits(tree)).toEqual([undefined, 500, undefined]);
});

test('a group inside a container is not taken for the container because it has the same name', () => {
  const tree = {
    'proc/self/cgroup': '0::/box\n',
    ...mounted(['/box', '/sys/fs/cgroup', V2]),
    ...inFolder('sys/fs/cgroup', { 'cgroup.procs': 1, 'cgroup.events': 'populated 1', 'memory.max': 900 }),
    ...inFolder('sys/fs/cgroup/box', { 'cgroup.procs': 2, 'memory.max': 500 }),
  };
  expect(limits(tree)).toEqual([undefined, 900, undefined]);
});
