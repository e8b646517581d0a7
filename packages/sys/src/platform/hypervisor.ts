import type { Root } from '@shellac/core';
import { valueIn } from '../cpu/cpuinfo.ts';
import { evidence } from '../files.ts';

/** A kind of container or hypervisor. */
export type VirtType =
  | 'docker'
  | 'podman'
  | 'lxc'
  | 'alibaba_cloud'
  | 'aws'
  | 'google_cloud'
  | 'bhyve'
  | 'virtualbox'
  | 'kvm'
  | 'hyperv'
  | 'vmware'
  | 'xen'
  | 'qemu';

/** `other` is one for which `VirtType` has no name, and `none` is the knowledge that there is none. */
type Hypervisor = VirtType | 'other' | 'none';

type Marks = readonly (readonly [Hypervisor, ...RegExp[]])[];

/** Each of these also rents out whole machines, with the same firmware. */
const CLOUD_MARKS: Marks = [
  ['alibaba_cloud', /Alibaba/],
  ['aws', /Amazon EC2/],
  ['google_cloud', /Google Compute Engine/],
];

/** In order, since firmware may also name what the hypervisor is built on. */
const FIRMWARE_MARKS: Marks = [
  ['bhyve', /BHYVE/],
  ['virtualbox', /innotek|VirtualBox/],
  ['kvm', /KVM/],
  ['hyperv', /Microsoft/, /Virtual Machine/],
  ['vmware', /VMware/],
  ['xen', /Xen/],
  ['qemu', /QEMU/],
  ['other', /OpenStack|KubeVirt|Parallels|Bochs|Apple Virtualization/],
];

/** For machines without DMI: in the device tree, among the PCI ids, in `/proc/cpuinfo`, and in `/proc/sysinfo` of s390x. */
const PLATFORM_MARKS: Marks = [
  ['kvm', /linux,kvm|^VM00 Control Program:.*KVM/m],
  ['xen', /xen,xen/],
  ['virtualbox', /^\w{4}\t80ee(?:beef|cafe)\t/m],
  ['vmware', /^\w{4}\t15ad07(?:10|40)\t/m],
  ['qemu', /QEMU Virtual CPU|emulated by qemu|qemu,|riscv-virtio/],
  ['other', /linux,dummy-virt|User Mode Linux|^platform\s*: pSeries|^(?:VM00|LPAR) /m],
  ['none', /^platform\s*: PowerNV/m],
];

/** What the machine runs on, if its files show that. */
export function hypervisor(options: Root): Hypervisor | undefined {
  const cpuinfo = evidence('proc/cpuinfo', options);
  const byFlags = byCpuFlags(valueIn(cpuinfo, 'flags')?.split(' ') ?? []);
  const texts = (...files: string[]) => files.map((file) => evidence(file, options)).join('\n');

  const maker = ['sys_vendor', 'product_name', 'bios_vendor'].map((name) => firmware(name, options)).join('\n');
  const cloud = marked(CLOUD_MARKS, maker);
  // An ARM processor has no flag that tells, but the name of an EC2 instance type does.
  const isMetal = byFlags === undefined ? /\.metal\b/.test(maker) : byFlags === 'none';
  if (cloud) return isMetal ? 'none' : cloud;

  const named = marked(FIRMWARE_MARKS, maker);
  if (named && named !== 'other') return named;
  if (texts('sys/hypervisor/type') === 'xen' && !texts('proc/xen/capabilities').includes('control_d')) return 'xen';
  const trees = ['proc/device-tree', 'sys/firmware/devicetree/base'];
  const platform = texts(
    'proc/sysinfo',
    'proc/bus/pci/devices',
    ...trees.flatMap((tree) => [`${tree}/compatible`, `${tree}/hypervisor/compatible`]),
  );
  return marked(PLATFORM_MARKS, `${platform}\n${cpuinfo}`) ?? named ?? byFlags;
}

export function firmware(name: string, options: Root): string {
  return evidence(`sys/class/dmi/id/${name}`, options);
}

/** A guest has the flag `hypervisor`. A processor that lacks it, and can itself run guests, is a real one. */
function byCpuFlags(flags: readonly string[]): 'other' | 'none' | undefined {
  if (flags.includes('hypervisor')) return 'other';
  return flags.includes('vmx') || flags.includes('svm') ? 'none' : undefined;
}

function marked(table: Marks, text: string): Hypervisor | undefined {
  return table.find(([, ...marks]) => marks.every((mark) => mark.test(text)))?.[0];
}
