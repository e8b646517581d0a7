import { cpus } from 'node:os';
import type { Root } from '@shellac/core';
import { cpuLimit } from '../cgroup/cgroup.ts';
import { known } from '../figures.ts';
import { lacksProc } from '../files.ts';
import { CpuInfo } from './cpuinfo.ts';
import { Topology } from './topology.ts';

/** The processors of a machine. */
export interface Cpu {
  /** The number of sockets. */
  slots: number;
  /** The number of cores in one socket. */
  cores: number;
  /** The most processors that share one core. */
  threads: number;
  /** The number of processors that are online. On a hybrid CPU it is less than slots × cores × threads. */
  count: number;
  /** The top speed, or failing that the present one. */
  mhz?: number;
  /** The maker, such as `GenuineIntel` or `ARM`. */
  manufacturer?: string;
  /** The name of the model. */
  model?: string;
  /** The container's quota, in CPUs. */
  limit?: number;
}

/**
 * Describes the processors.
 *
 * @shell sys_cpu
 * @example
 * ```ts
 * const { count, limit = count } = cpu();
 * Math.ceil(limit); // e.g. 2
 * ```
 */
export function cpu(options: Root = {}): Cpu {
  const topology = new Topology(options);
  const { info } = topology;
  return {
    slots: topology.slots(),
    cores: topology.cores(),
    threads: topology.threads(),
    count: topology.online().length,
    ...known({ mhz: topology.mhz(), manufacturer: info.manufacturer(), model: info.model(), limit: cpuLimit(options) }),
  };
}

/**
 * Gives the number of CPU sockets.
 *
 * @shell sys_cpu_slots
 * @example
 * ```ts
 * cpuSlots(); // e.g. 2
 * ```
 */
export function cpuSlots(options: Root = {}): number {
  return new Topology(options).slots();
}

/**
 * Gives the number of cores in one socket.
 *
 * @shell sys_cpu_cores
 * @example
 * ```ts
 * cpuCores(); // e.g. 8
 * ```
 */
export function cpuCores(options: Root = {}): number {
  return new Topology(options).cores();
}

/**
 * Gives the largest number of processors that share one core.
 *
 * @shell sys_cpu_threads
 * @example
 * ```ts
 * cpuThreads(); // e.g. 2
 * ```
 */
export function cpuThreads(options: Root = {}): number {
  return new Topology(options).threads();
}

/**
 * Gives the number of processors that are online, whatever a container is allowed of them.
 *
 * @shell sys_cpu_count
 * @example
 * ```ts
 * cpuCount(); // e.g. 32
 * ```
 */
export function cpuCount(options: Root = {}): number {
  return (lacksProc(options) ? cpus() : new Topology(options).online()).length;
}

/**
 * Gives the speed in whole MHz: the top speed if the kernel knows it, else that in the name of the model, else the
 * present one.
 *
 * @shell sys_cpu_mhz
 * @example
 * ```ts
 * cpuMhz(); // e.g. 2400
 * ```
 */
export function cpuMhz(options: Root = {}): number | undefined {
  return new Topology(options).mhz();
}

/**
 * Gives the maker of the CPU. A RISC-V vendor, and an ARM implementer that is not known, is given as its code.
 *
 * @shell sys_cpu_manufacturer
 * @example
 * ```ts
 * cpuManufacturer(); // e.g. 'AuthenticAMD'
 * ```
 */
export function cpuManufacturer(options: Root = {}): string | undefined {
  return new CpuInfo(options).manufacturer();
}

/**
 * Gives the model of the CPU, or of the first if they differ. An ARM part that is not known is given as its code, and
 * an s390x as its machine type.
 *
 * @shell sys_cpu_model
 * @example
 * ```ts
 * cpuModel(); // e.g. 'Neoverse-N1'
 * ```
 */
export function cpuModel(options: Root = {}): string | undefined {
  return lacksProc(options) ? cpus()[0]?.model : new CpuInfo(options).model();
}
