import {
  type CpuSplit,
  cpuTimes,
  cpuUsage,
  type DiskIo,
  type DiskIoRates,
  diskIo,
  diskIoRates,
  type Pressure,
  pressure,
  type Sensors,
  sensors,
  type Throttling,
} from '@shellac/sys';
import { secondsToHuman } from '@shellac/units';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { intervalOf, TOTALS_OR_RATES } from '../../shapes/interval.ts';
import { rootOf } from '../../shapes/root.ts';
import { size, tableOf } from '../../shapes/table.ts';
import { fact, STRICT, section } from './conventions.ts';

type Split = CpuSplit & { id?: number };

function cpuTable(whole: Split & { processors: Split[]; throttling?: Throttling }, digits: number): string {
  const parts = ['user', 'nice', 'system', 'irq', 'softirq', 'steal', 'iowait', 'idle'] as const;
  const columns = parts.map((part) => [`>${part.toUpperCase()}`, (each: Split) => each[part].toFixed(digits)]);
  const rows = tableOf<Split>([whole, ...whole.processors], {
    CPU: ({ id }) => id ?? 'all',
    ...Object.fromEntries(columns),
  });
  if (!whole.throttling) return rows;
  const { periods, throttledPeriods, throttledSeconds } = whole.throttling;
  return `${rows}Throttled in ${throttledPeriods} of ${periods} periods, for ${throttledSeconds.toFixed(2)} s\n`;
}

function diskTotals(disks: DiskIo[]): string {
  return tableOf(
    disks.filter(({ reads, writes }) => reads + writes > 0),
    {
      DEVICE: ({ device }) => device,
      '>READ': ({ readBytes }) => size(readBytes),
      '>WRITTEN': ({ writeBytes }) => size(writeBytes),
      '>READS': ({ reads }) => reads,
      '>WRITES': ({ writes }) => writes,
      '>BUSY': ({ busyMs }) => `${(busyMs / 1000).toFixed(1)} s`,
    },
  );
}

function diskRates(disks: DiskIoRates[]): string {
  return tableOf(disks, {
    DEVICE: ({ device }) => device,
    '>READ/S': ({ readBytesPerSecond }) => size(readBytesPerSecond),
    '>WRITTEN/S': ({ writeBytesPerSecond }) => size(writeBytesPerSecond),
    '>READS/S': ({ readsPerSecond }) => readsPerSecond.toFixed(1),
    '>WRITES/S': ({ writesPerSecond }) => writesPerSecond.toFixed(1),
    '>BUSY': ({ busyPercent }) => `${busyPercent.toFixed(1)}%`,
  });
}

function stallTable(all: Pressure): string {
  const rows = Object.entries(all).flatMap(([resource, stalls]) =>
    Object.entries(stalls as Pressure['cpu']).map(([kind, stall]) => ({ resource, kind, ...stall })),
  );
  return tableOf(rows, {
    RESOURCE: ({ resource }) => resource,
    STALLED: ({ kind }) => kind,
    '>10 S': ({ avg10 }) => `${avg10.toFixed(2)}%`,
    '>1 MIN': ({ avg60 }) => `${avg60.toFixed(2)}%`,
    '>5 MIN': ({ avg300 }) => `${avg300.toFixed(2)}%`,
    '>TOTAL': ({ totalSeconds }) => `${totalSeconds.toFixed(1)} s`,
  });
}

function sensorTable({ temperatures, fans, battery }: Sensors): string {
  const degrees = (celsius: number | undefined) => (celsius === undefined ? undefined : `${celsius.toFixed(1)} °C`);
  const left = battery?.secondsLeft && `${secondsToHuman(battery.secondsLeft, { style: 'short' })} left`;
  const rows = [
    ...temperatures.map(({ chip, label, celsius, high, critical }) => [
      chip,
      label,
      ...[celsius, high, critical].map(degrees),
    ]),
    ...fans.map(({ chip, label, rpm }) => [chip, label, `${rpm} rpm`]),
    ...(battery
      ? [['battery', left || (battery.discharging ? 'in use' : 'not in use'), `${battery.percent.toFixed(0)}%`]]
      : []),
  ];
  const titles = ['CHIP', 'SENSOR', '>VALUE', '>HIGH', '>CRITICAL'];
  return tableOf(rows, Object.fromEntries(titles.map((title, at) => [title, (row: (typeof rows)[0]) => row[at]])));
}

export default section([], {
  sys_cpu_usage: command({
    ...STRICT,
    summary: 'Watch the processors, and print how they spent the time, in percent',
    details: 'SECONDS is 1 by default.',
    operands: '[SECONDS]',
    run: ({ seconds = '1' }, context) => cpuUsage(intervalOf(seconds, context)),
    print: (usage) => cpuTable(usage, 1),
  }),
  sys_cpu_times: fact('Print how the processors have spent the time since boot, in seconds', cpuTimes, {
    ...STRICT,
    print: (times) => cpuTable(times, 0),
  }),
  sys_disk_io: command({
    ...STRICT,
    summary: 'Print what each disk has read and written',
    details: `${TOTALS_OR_RATES} The table of totals leaves out a device that has never been used.`,
    options: { partitions: ['-p|--partitions', 'List partitions too'] },
    operands: '[SECONDS]',
    run: async ({ seconds, partitions }, context): Promise<DiskIo[] | DiskIoRates[]> =>
      seconds === undefined
        ? diskIo({ ...rootOf(context), partitions })
        : diskIoRates({ ...intervalOf(seconds, context), partitions }),
    print: (disks, { seconds }) =>
      seconds === undefined ? diskTotals(disks as DiskIo[]) : diskRates(disks as DiskIoRates[]),
  }),
  sys_pressure: command({
    ...STRICT,
    summary: 'Print how much work waits for CPU, memory and I/O',
    details: '"some" is when any process waited, and "full" when all did.',
    run(_, context) {
      const stalls = pressure(rootOf(context));
      if (stalls) return stalls;
      throw new Failure('the kernel keeps no figures of pressure; it needs Linux 4.20, and perhaps psi=1');
    },
    print: stallTable,
  }),
  sys_sensors: fact('Print the temperatures, the fans and the battery', sensors, { ...STRICT, print: sensorTable }),
});
