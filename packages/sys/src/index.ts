export { cpuLimit, memLimit, memLimitUsed } from './cgroup/cgroup.ts';
export {
  type Cpu,
  cpu,
  cpuCores,
  cpuCount,
  cpuManufacturer,
  cpuMhz,
  cpuModel,
  cpuSlots,
  cpuThreads,
} from './cpu/cpu.ts';
export { type CpuSplit, type CpuTimes, type CpuUsage, cpuTimes, cpuUsage, type Throttling } from './cpu/usage.ts';
export { type DiskUsage, disk, type InodeUsage, inodes, type Mount, mounts } from './disk/disk.ts';
export { type DiskIo, type DiskIoOptions, type DiskIoRates, diskIo, diskIoRates } from './disk/io.ts';
export { type MemoryUsage, mem, memAvailable, memFree, memPercent, memTotal, memUsed } from './memory/memory.ts';
export { type SwapUsage, swap, swapFree, swapPercent, swapTotal, swapUsed } from './memory/swap.ts';
export { isDebianLike, isRedhatLike, type OperatingSystem, os, osRelease } from './platform/distribution.ts';
export { type Bios, type Info, info, infoBios, infoManufacturer, infoModel, infoSerial } from './platform/hardware.ts';
export { arch, type HostnameOptions, hostname, kernel } from './platform/host.ts';
export type { VirtType } from './platform/hypervisor.ts';
export { bootTime, type Load, load, uptime } from './platform/uptime.ts';
export { isAws, isAzure, isContainer, virtStatus, virtType } from './platform/virtual.ts';
export { type Pressure, pressure, type Stall } from './pressure.ts';
export {
  type DetailsOptions,
  type OpenFile,
  type ProcessDetails,
  type ProcessIo,
  type ProcessState,
  processDetails,
  processes,
} from './process/details.ts';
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
} from './process/hogs.ts';
export {
  type AliveOptions,
  type ProcessInfo,
  procAlive,
  procChildren,
  procGrep,
  procParent,
  procPidsMatching,
  procRunning,
} from './process/process.ts';
export { signalExitCode, signalName, signalNumber } from './process/signals.ts';
export { procStop, type StopOptions } from './process/stop.ts';
export type { Battery } from './sensors/battery.ts';
export { type Fan, type Sensors, sensors, type Temperature } from './sensors/sensors.ts';
export { isRoot, realUser, type ShellOptions, shell, user } from './user/identity.ts';
export {
  type PathOptions,
  pathAppend,
  pathContains,
  pathDedup,
  pathEntries,
  pathPrepend,
  pathRemove,
} from './user/search-path.ts';
