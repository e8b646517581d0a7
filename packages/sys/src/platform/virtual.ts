import type { Root } from '@shellac/core';
import { evidence } from '../files.ts';
import { containerRuntime } from './container.ts';
import { firmware, hypervisor, type VirtType } from './hypervisor.ts';

const AZURE_ASSET_TAG = '7783-7084-3265-9085-8269-3286-77';

/**
 * Tells what this system runs in, if its files show that. A container counts before the hypervisor under it, unless
 * it is of a kind that has no name here.
 *
 * @shell sys_virt_type
 * @example
 * ```ts
 * virtType(); // e.g. 'kvm'
 * ```
 */
export function virtType(options: Root = {}): VirtType | undefined {
  const runtime = containerRuntime(options);
  const found = runtime && runtime !== 'other' ? runtime : hypervisor(options);
  return found === 'other' || found === 'none' ? undefined : found;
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
  const found = hypervisor(options);
  return found && (found === 'none' ? 'physical' : 'virtual');
}

/**
 * Tells whether this system is a container. A host that only runs containers is not.
 *
 * @shell is_container
 * @example
 * ```ts
 * isContainer(); // e.g. true
 * ```
 */
export function isContainer(options: Root = {}): boolean {
  return containerRuntime(options) !== undefined;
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
