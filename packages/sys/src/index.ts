export { cpuLimit, memLimit, memLimitUsed } from './cgroup.ts';
export { type Cpu, cpu, cpuCores, cpuCount, cpuManufacturer, cpuMhz, cpuModel, cpuSlots, cpuThreads } from './cpu.ts';
export { type DiskUsage, disk, type Mount, mounts } from './disk.ts';
export { isDebianLike, isRedhatLike, type OperatingSystem, os, osRelease } from './distribution.ts';
export { type Bios, type Info, info, infoBios, infoManufacturer, infoModel, infoSerial } from './hardware.ts';
export {
  cpuHogs,
  type Hog,
  type HogOptions,
  type Hogs,
  hogs,
  memHogs,
  swapHogs,
  type UserUsage,
  what,
} from './hogs.ts';
export { arch, type HostnameOptions, hostname, kernel } from './host.ts';
export type { VirtType } from './hypervisor.ts';
export { isRoot, realUser, type ShellOptions, shell, user } from './identity.ts';
export { type MemoryUsage, mem, memAvailable, memFree, memPercent, memTotal, memUsed } from './memory.ts';
export {
  type AliveOptions,
  type ProcessInfo,
  procAlive,
  procChildren,
  procGrep,
  procParent,
  procPidsMatching,
  procRunning,
} from './process.ts';
export {
  type PathOptions,
  pathAppend,
  pathContains,
  pathDedup,
  pathEntries,
  pathPrepend,
  pathRemove,
} from './search-path.ts';
export { signalExitCode, signalName, signalNumber } from './signals.ts';
export { procStop, type StopOptions } from './stop.ts';
export { type SwapUsage, swap, swapFree, swapPercent, swapTotal, swapUsed } from './swap.ts';
export { bootTime, type Load, load, uptime } from './uptime.ts';
export { isAws, isAzure, isContainer, virtStatus, virtType } from './virtual.ts';
