import { bash, installed, run, script } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { cpu, cpuCount } from '../index.ts';
import { inFolder, machine } from '../machine.fixture.ts';

const CPUS = 'sys/devices/system/cpu';
const each = (ids, lines) => ids.map((id) => lines(id)).join('');
const mask = (ids) =>
  ids
    .reduce((bits, id) => bits + 2 ** id, 0)
    .toString(16)
    .padStart(8, '0');

/** The files of `/sys` for sockets of cores of processors, as a kernel has them that knows no package ids. */
function sysfs(sockets, khz = {}) {
  const online = sockets.flat(2).sort((a, b) => a - b);
  const tree = inFolder(CPUS, { online: online.join(), present: '0-15', possible: '0-15', kernel_max: 31 });
  for (const socket of sockets) {
    for (const core of socket) {
      const topology = { thread_siblings: mask(core), core_siblings: mask(socket.flat()), physical_package_id: -1 };
      for (const id of core) Object.assign(tree, inFolder(`${CPUS}/cpu${id}/topology`, topology));
    }
  }
  for (const [id, speed] of Object.entries(khz)) tree[`${CPUS}/cpu${id}/cpufreq/cpuinfo_max_freq`] = `${speed}\n`;
  return tree;
}

const arm = (part) => `CPU implementer\t: 0x41\nCPU part\t: ${part}\n`;

/** Each has its `/proc/cpuinfo`, its sockets, the facts that those give, and the top speeds that `/sys` has. */
const MACHINES = {
  'x86 whose core ids do not show that threads share a core': [
    each(
      [0, 1, 2, 3],
      (id) =>
        `processor\t: ${id}\nvendor_id\t: AuthenticAMD\nmodel name\t: Opteron\nphysical id\t: 0\ncore id\t\t: ${id}\n\n`,
    ),
    [
      [
        [0, 1],
        [2, 3],
      ],
    ],
    { slots: 1, cores: 2, threads: 2, count: 4, mhz: 3300, manufacturer: 'AuthenticAMD', model: 'Opteron' },
    { 0: 3_100_000, 2: 3_300_000 },
  ],
  ARMv7: [
    each([0, 1], (id) => `processor\t: ${id}\nmodel name\t: ARMv7 Processor rev 5 (v7l)\n${arm('0xc07')}\n`),
    [[[0], [1]]],
    { slots: 1, cores: 2, threads: 1, count: 2, manufacturer: 'ARM', model: 'Cortex-A7' },
  ],
  'ARM that names its part once': [
    `Processor\t: ARMv7 Processor rev 0 (v7l)\n${each([0, 1], (id) => `processor\t: ${id}\nBogoMIPS\t: 9.00\n\n`)}${arm('0xc09')}`,
    [[[0], [1]]],
    { slots: 1, cores: 2, threads: 1, count: 2, manufacturer: 'ARM', model: 'Cortex-A9' },
  ],
  POWER: [
    `${each([0, 1, 8, 9], (id) => `processor\t: ${id}\ncpu\t\t: POWER8 (raw)\nclock\t\t: 3425.000000MHz\n\n`)}platform\t: PowerNV\nmodel\t\t: 8247-22L\n`,
    [[[0, 1]], [[8, 9]]],
    { slots: 2, cores: 1, threads: 2, count: 4, mhz: 3425, model: 'POWER8 (raw)' },
  ],
  s390x: [
    `vendor_id       : IBM/S390\n# processors    : 3\n${each([1, 2, 5], (id) => `processor ${id}: version = 00,  identification = 0A1B2C,  machine = 3906\n`)}${each([1, 2, 5], (id) => `\ncpu number      : ${id}\ncpu MHz dynamic : 5100\ncpu MHz static  : 5208\n`)}`,
    [[[1], [2]], [[5]]],
    { slots: 2, cores: 2, threads: 1, count: 3, mhz: 5208, manufacturer: 'IBM/S390', model: '3906' },
  ],
  's390x with a socket to each of its books': [
    `vendor_id       : IBM/S390\nmax thread id   : 0\n${each([0, 1, 2], (id) => `processor ${id}: version = FF,  machine = 2817\n`)}`,
    [[[0]], [[1]], [[2]]],
    { slots: 3, cores: 1, threads: 1, count: 3, manufacturer: 'IBM/S390', model: '2817' },
  ],
  'PowerPC that does not number its processor': [
    'cpu\t\t: 7447A\nclock\t\t: 1333.333000MHz\nplatform\t: PowerMac\nmodel\t\t: PowerBook6,5\n',
    [[[0]]],
    { slots: 1, cores: 1, threads: 1, count: 1, mhz: 1333, model: '7447A' },
  ],
  'RISC-V': [
    each(
      [0, 1],
      (id) =>
        `processor\t: ${id}\nhart\t\t: ${2 - id}\nisa\t\t: rv64imafdc\nuarch\t\t: thead,c910\nmvendorid\t: 0x5b7\n\n`,
    ),
    [[[0], [1]]],
    { slots: 1, cores: 2, threads: 1, count: 2, manufacturer: '0x5b7', model: 'thead,c910' },
  ],
  LoongArch: [
    `system type\t\t: generic-loongson-machine\n\n${each([0, 1, 2, 3], (id) => `processor\t\t: ${id}\npackage\t\t\t: 0\ncore\t\t\t: ${id >> 1}\nModel Name\t\t: Loongson-3A6000\nCPU MHz\t\t\t: 2500.00\nBogoMIPS\t\t: 5000.00\n\n`)}`,
    [
      [
        [0, 1],
        [2, 3],
      ],
    ],
    { slots: 1, cores: 2, threads: 2, count: 4, mhz: 2500, model: 'Loongson-3A6000' },
  ],
  SPARC: [
    `cpu\t\t: TI UltraSparc IIIi (Jalapeno)\ntype\t\t: sun4u\nncpus active\t: 2\n${each([4, 6], (id) => `Cpu${id}ClkTck\t: 000000003b9aca00\n`)}State:\n${each([4, 6], (id) => `CPU${id}:\t\tonline\n`)}`,
    [[[4]], [[6]]],
    { slots: 2, cores: 1, threads: 1, count: 2, mhz: 1000, model: 'TI UltraSparc IIIi (Jalapeno)' },
  ],
};

describe.each(Object.entries(MACHINES))('%s', (name, [cpuinfo, sockets, facts, khz]) => {
  const whole = () => machine({ 'proc/cpuinfo': cpuinfo, ...sysfs(sockets, khz) });

  test('is described', () => {
    expect(cpu(whole())).toStrictEqual(facts);
  });

  test('is counted without /sys', () => {
    expect(cpuCount(machine({ 'proc/cpuinfo': cpuinfo }))).toBe(facts.count);
  });

  // The lscpu of Debian 12 knows none of RISC-V's keys, and so gives it no layout.
  test.runIf(installed('lscpu') && name !== 'RISC-V')('is laid out as lscpu has it', () => {
    const options = whole();
    const rows = run(['lscpu', '--sysroot', options.root, '--parse=SOCKET,CORE']).stdout.match(/^[^#\n].*/gm);
    const [slots, cores] = [new Set(rows.map((row) => row.split(',')[0])).size, new Set(rows).size];
    expect(cpu(options)).toMatchObject({ count: rows.length, slots, cores: Math.ceil(cores / slots) });
  });
});

test('the clusters of a big.LITTLE chip are one socket, with the model and the speed of the first', () => {
  const cpuinfo = each([0, 1, 2], (id) => `processor\t: ${id}\n${arm(id < 2 ? '0xd05' : '0xd41')}\n`);
  const options = machine({ 'proc/cpuinfo': cpuinfo, ...sysfs([[[0], [1]], [[2]]], { 0: 1_800_000, 2: 2_400_000 }) });
  expect(cpu(options)).toMatchObject({ slots: 1, cores: 3, mhz: 1800, model: 'Cortex-A55' });
});

test('the online set counts before /proc/cpuinfo, and must be a list', () => {
  const online = (list) => machine({ 'proc/cpuinfo': 'processor : 0\n', [`${CPUS}/online`]: list });
  expect(cpuCount(online('0,2-4,7\n'))).toBe(5);
  for (const list of ['all', '3-1', '0-99999999999']) expect(() => cpuCount(online(list))).toThrow('must list ranges');
});

test.each([
  [
    's390x whose socket ids repeat in each book and drawer',
    each(
      [0, 1, 2, 3, 4, 5],
      (id) =>
        `cpu number : ${id}\nphysical id : 1\ncore id : ${id >> 1}\nbook id : ${(id >> 1) % 2}\ndrawer id : ${id >> 2}\n\n`,
    ),
    { slots: 3, cores: 1, threads: 2 },
  ],
  [
    's390x that tells only how many threads a core has',
    `max thread id   : 1\n${each([0, 1, 4, 5], (id) => `processor ${id}: version = 00,  machine = 2964\n`)}`,
    { slots: 1, cores: 2, threads: 2 },
  ],
  [
    'an Opteron whose core ids repeat on each die',
    each(
      [0, 1, 2, 3],
      (id) => `processor : ${id}\nphysical id : 0\nsiblings : 4\ncore id : ${id % 2}\ncpu cores : 4\n\n`,
    ),
    { slots: 1, cores: 4, threads: 1 },
  ],
])('%s is laid out without /sys', (_, cpuinfo, layout) => {
  expect(cpu(machine({ 'proc/cpuinfo': cpuinfo }))).toMatchObject(layout);
});

const TWO_CORES = each([0, 1], (id) => `processor : ${id}\nphysical id : 0\ncore id : ${id}\n\n`);

test('empty masks do not make all processors one core', () => {
  const masks = (id) =>
    inFolder(`${CPUS}/cpu${id}/topology`, { thread_siblings: '0000,00000000', thread_siblings_list: '' });
  expect(cpu(machine({ 'proc/cpuinfo': TWO_CORES, ...masks(0), ...masks(1) }))).toMatchObject({ cores: 2, threads: 1 });
});

test('where a sandbox forbids /sys and the list of mounts, the other files answer', () => {
  const { root } = machine({
    'proc/cpuinfo': TWO_CORES,
    'proc/self/mountinfo': '',
    ...sysfs([[[0, 1]]], { 0: 1000 }),
    'sys/fs/cgroup/cpu.max': '50000 100000\n',
  });
  bash('find sys/devices proc/self -type f -exec chmod 0 {} +', { cwd: root });
  const code = "import { cpu } from '@shellac/sys'; console.log(JSON.stringify(cpu({ root: '.' })));";
  const { stdout } = script(code, { cwd: root, unprivileged: true });
  expect(JSON.parse(stdout)).toEqual({ slots: 1, cores: 2, threads: 1, count: 2, limit: 0.5 });
});
