import { cpuLimit, memLimit, memLimitUsed } from '@shellac/sys';
import { fact, section } from './conventions.ts';
import { size } from './sizes.ts';

export const inCpus = (limit: number): string => String(Number(limit.toFixed(3)));

export const LIMITS = {
  sys_cpu_limit: fact("Print the container's quota in CPUs, if it has one", cpuLimit, { format: inCpus }),
  sys_mem_limit: size("Print the container's memory limit, if it has one", memLimit),
  sys_mem_limit_used: size("Print the memory that counts against the container's limit", memLimitUsed),
};

export default section([], LIMITS);
