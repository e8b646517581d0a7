import {
  type Cpu,
  cpu,
  cpuCores,
  cpuCount,
  cpuManufacturer,
  cpuMhz,
  cpuModel,
  cpuSlots,
  cpuThreads,
} from '@shellac/sys';
import { inCpus, LIMITS } from './cgroup.ts';
import { fact, section } from './conventions.ts';

const slots = fact('Print the number of CPU sockets', cpuSlots);
const cores = fact('Print the number of cores in one socket', cpuCores, { aliases: ['sys_cpu_cores_enabled'] });
const threads = fact('Print the most processors that share one core', cpuThreads);
const count = fact('Print the number of processors', cpuCount);
const mhz = fact('Print the speed of the CPU in MHz', cpuMhz);
const manufacturer = fact('Print the maker of the CPU', cpuManufacturer);
const model = fact('Print the model of the CPU', cpuModel);

function describe({ manufacturer, model, mhz, count, limit }: Cpu): string {
  const parts = [manufacturer, model, mhz && `${mhz}MHz`, `(x${count})`].filter(Boolean);
  return parts.join(' ') + (limit === undefined ? '' : `, limit ${inCpus(limit)}`);
}

export default section(['sys/cpu'], {
  sys_cpu: fact('Describe the CPU, or print one fact of it', cpu, {
    usage: ['[slots|cores|cores-enabled|threads|count|mhz|manufacturer|model|limit]'],
    subcommands: {
      slots,
      cores,
      'cores-enabled': cores,
      threads,
      count,
      mhz,
      manufacturer,
      model,
      limit: LIMITS.sys_cpu_limit,
    },
    format: describe,
  }),
  sys_cpu_slots: slots,
  sys_cpu_cores: cores,
  sys_cpu_threads: threads,
  sys_cpu_count: count,
  sys_cpu_mhz: mhz,
  sys_cpu_manufacturer: manufacturer,
  sys_cpu_model: model,
});
