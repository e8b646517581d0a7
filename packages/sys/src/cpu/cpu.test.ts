import { installed, run } from '@shellac/testing';
import { expect, test } from 'vitest';
import * as sys from '../index.ts';
import { inFolder, machine } from '../machine.fixture.ts';

const blocks = (count, describe) =>
  Array.from({ length: count }, (_, id) => `processor\t: ${id}\n${describe(id)}\n`).join('\n');
const x86 = (socket, core, model = 'Xeon(R) Gold @ 2.01GHz') =>
  `vendor_id\t: GenuineIntel\nmodel name\t: ${model}\ncpu MHz\t\t: 1200.7\nphysical id\t: ${socket}\ncore id\t\t: ${core}`;

test('x86 with two sockets and hyper-threading', () => {
  const options = machine({ 'proc/cpuinfo': blocks(16, (id) => x86(id % 2, (id >> 1) % 4)) });
  const expected = {
    slots: 2,
    cores: 4,
    threads: 2,
    count: 16,
    mhz: 2010,
    manufacturer: 'GenuineIntel',
    model: 'Xeon(R) Gold @ 2.01GHz',
  };
  expect(sys.cpu(options)).toStrictEqual(expected);
  const parts = [
    sys.cpuSlots,
    sys.cpuCores,
    sys.cpuThreads,
    sys.cpuCount,
    sys.cpuMhz,
    sys.cpuManufacturer,
    sys.cpuModel,
  ];
  expect(parts.map((part) => part(options))).toEqual(Object.values(expected));
});

test('a hybrid CPU has fewer processors than cores times threads', () => {
  const cores = [0, 0, 4, 4, 8, 9];
  const options = machine({ 'proc/cpuinfo': blocks(6, (id) => x86(0, cores[id], 'Core i5')) });
  expect(sys.cpu(options)).toMatchObject({ cores: 4, threads: 2, count: 6, mhz: 1200 });
});

test('ARM has its topology and speed in /sys, and codes for names', () => {
  const topology = (id) =>
    inFolder(`sys/devices/system/cpu/cpu${id}/topology`, { physical_package_id: id, thread_siblings_list: id });
  const options = machine({
    'proc/cpuinfo': `${blocks(2, () => 'CPU implementer\t: 0x41\nCPU part\t: 0xd0c')}\nHardware\t: BCM2835\n`,
    'sys/devices/system/cpu/cpu0/cpufreq/cpuinfo_max_freq': '1800999\n',
    ...topology(0),
    ...topology(1),
  });
  expect(sys.cpu(options)).toStrictEqual({
    slots: 2,
    cores: 1,
    threads: 1,
    count: 2,
    mhz: 1800,
    manufacturer: 'ARM',
    model: 'Neoverse-N1',
  });
});

test('an old kernel has no topology, a capital Processor line, and no space after a colon', () => {
  const options = machine({
    'proc/cpuinfo': 'Processor\t: ARMv7\nprocessor\t:0\n\nprocessor\t:1\n\nCPU implementer\t:0x99\nCPU part\t:0xd03\n',
  });
  expect(sys.cpu(options)).toStrictEqual({
    slots: 1,
    cores: 2,
    threads: 1,
    count: 2,
    manufacturer: '0x99',
    model: '0xd03',
  });
});

test('a file that is missing, or lists no processor, is an error that names it', () => {
  expect(() => sys.cpuCount(machine({}))).toThrow('proc/cpuinfo');
  expect(() => sys.cpuCount(machine({ 'proc/cpuinfo': '' }))).toThrow('/proc/cpuinfo: it lists no processor');
});

test.runIf(installed('lscpu'))('this machine is as lscpu has it', () => {
  const rows = run(['lscpu', '--parse=SOCKET,CORE']).stdout.match(/^\d.*/gm);
  const { count, slots, cores } = sys.cpu();
  expect([count, slots, slots * cores]).toEqual([
    rows.length,
    new Set(rows.map((row) => row.split(',')[0])).size,
    new Set(rows).size,
  ]);
});
