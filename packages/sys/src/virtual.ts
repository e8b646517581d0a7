import type { Root } from '@shellac/core';
import { valueIn } from './cpuinfo.ts';
import { has, readValue, unlessForbidden } from './files.ts';
import { dmi } from './hardware.ts';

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

/** In order, since a cloud's firmware may also name the hypervisor that it is built on. */
const FIRMWARE_MARKS: readonly (readonly [VirtType, ...RegExp[]])[] = [
  ['alibaba_cloud', /Alibaba/],
  ['aws', /Amazon EC2/],
  ['google_cloud', /Google Compute Engine/],
  ['bhyve', /BHYVE/],
  ['virtualbox', /innotek|VirtualBox/],
  ['kvm', /KVM/],
  ['hyperv', /Microsoft/, /Virtual Machine/],
  ['vmware', /VMware/],
  ['xen', /Xen/],
  ['qemu', /QEMU/],
];

const AZURE_ASSET_TAG = '7783-7084-3265-9085-8269-3286-77';

/**
 * Tells what this system runs in, if its files show that. A container counts before the hypervisor under it.
 *
 * @shell sys_virt_type
 * @example
 * ```ts
 * virtType(); // e.g. 'kvm'
 * ```
 */
export function virtType(options: Root = {}): VirtType | undefined {
  if (has('.dockerenv', options)) return 'docker';
  if (has('run/.containerenv', options)) return 'podman';
  return evidence('run/systemd/container', options).startsWith('lxc') ? 'lxc' : hypervisor(options);
}

/**
 * Tells whether the machine is a virtual or a physical one, if its files show that. A container changes neither.
 *
 * @shell sys_virt_status
 * @example
 * ```ts
 * virtStatus(); // e.g. 'virtual'
 * ```
 */
export function virtStatus(options: Root = {}): 'virtual' | 'physical' | undefined {
  const flags = valueIn(evidence('proc/cpuinfo', options), 'flags')?.split(' ') ?? [];
  if (flags.includes('hypervisor') || hypervisor(options)) return 'virtual';
  return flags.includes('vmx') || flags.includes('svm') ? 'physical' : undefined;
}

/**
 * Tells whether this system is a container.
 *
 * @shell is_container
 * @example
 * ```ts
 * isContainer(); // e.g. true
 * ```
 */
export function isContainer(options: Root = {}): boolean {
  const marked = ['.dockerenv', 'run/.containerenv', 'run/systemd/container'].some((file) => has(file, options));
  return marked || /docker|lxc|kubepods/.test(evidence('proc/1/cgroup', options));
}

/**
 * Tells from local files whether this is an Amazon EC2 instance.
 *
 * @shell is_aws
 * @example
 * ```ts
 * isAws(); // e.g. false
 * ```
 */
export function isAws(options: Root = {}): boolean {
  const uuids = [evidence('sys/hypervisor/uuid', options), firmware('product_uuid', options)];
  return (
    firmware('sys_vendor', options) === 'Amazon EC2' ||
    firmware('bios_version', options).includes('amazon') ||
    uuids.some((uuid) => /^ec2/i.test(uuid))
  );
}

/**
 * Tells from local files whether this is an Azure virtual machine. Plain Hyper-V is not.
 *
 * @shell is_azure
 * @example
 * ```ts
 * isAzure(); // e.g. false
 * ```
 */
export function isAzure(options: Root = {}): boolean {
  return firmware('chassis_asset_tag', options) === AZURE_ASSET_TAG;
}

function hypervisor(options: Root): VirtType | undefined {
  const text = ['sys_vendor', 'product_name', 'bios_vendor'].map((name) => firmware(name, options)).join('\n');
  const [named] = FIRMWARE_MARKS.find(([, ...marks]) => marks.every((mark) => mark.test(text))) ?? [];
  return named ?? (evidence('proc/cpuinfo', options).includes('QEMU Virtual CPU') ? 'qemu' : undefined);
}

/** A file that is absent, or may not be read, is simply no evidence. */
function evidence(file: string, options: Root): string {
  return unlessForbidden(() => readValue(file, options)) ?? '';
}

function firmware(name: string, options: Root): string {
  return unlessForbidden(() => dmi(name, options)) ?? '';
}
