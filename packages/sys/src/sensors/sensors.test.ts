import { expect, test } from 'vitest';
import { sensors } from '../index.ts';
import { inFolder, machine } from '../machine.fixture.ts';

const chip = (name, files) => inFolder(`sys/class/hwmon/${name}`, files);
const supply = (name, files) => inFolder(`sys/class/power_supply/${name}`, { type: 'Battery', ...files });

test('a virtual machine has none', () => {
  expect(sensors(machine({}))).toEqual({ temperatures: [], fans: [] });
});

test('chips, old and new, and the thermal zones that are no chip', () => {
  const { temperatures, fans } = sensors(
    machine({
      'sys/class/hwmon/hwmon0': { link: '../../devices/cpu/hwmon0' },
      ...inFolder('sys/devices/cpu/hwmon0', {
        name: 'coretemp',
        temp10_input: 41_000,
        temp2_input: 45_500,
        temp2_label: 'Core 0',
      }),
      ...inFolder('sys/devices/cpu/hwmon0', { temp2_max: 80_000, temp2_crit: 100_000 }),
      ...chip('hwmon1/device', {
        name: 'it87',
        temp1_input: -5000,
        fan1_input: 1200,
        fan2_input: 0,
        fan2_label: 'Case',
      }),
      ...chip('hwmon2', {
        name: 'nvme',
        temp1_input: 38_850,
        temp1_max: 65_261_850,
        temp2_input: 127_000,
        temp2_fault: 1,
      }),
      ...chip('hwmon3', { name: 'cpu_thermal', temp1_input: 50_000 }),
      // Reading this one fails, as that of a card that is asleep does.
      'sys/class/hwmon/hwmon3/temp2_input/': '',
      ...inFolder('sys/class/thermal/thermal_zone0', { type: 'cpu-thermal', temp: 50_000 }),
      ...inFolder('sys/class/thermal/thermal_zone1', {
        type: 'gpu',
        temp: 60_000,
        trip_point_0_type: 'passive',
        trip_point_0_temp: 1000,
      }),
      ...inFolder('sys/class/thermal/thermal_zone1', { trip_point_1_type: 'critical', trip_point_1_temp: 95_000 }),
    }),
  );
  expect(temperatures).toEqual([
    { chip: 'coretemp', label: 'Core 0', celsius: 45.5, high: 80, critical: 100 },
    { chip: 'coretemp', label: 'temp10', celsius: 41 },
    { chip: 'it87', label: 'temp1', celsius: -5 },
    { chip: 'nvme', label: 'temp1', celsius: 38.85 },
    { chip: 'cpu_thermal', label: 'temp1', celsius: 50 },
    { chip: 'gpu', label: 'thermal_zone1', celsius: 60, critical: 95 },
  ]);
  expect(fans).toEqual([
    { chip: 'it87', label: 'fan1', rpm: 1200 },
    { chip: 'it87', label: 'Case', rpm: 0 },
  ]);
});

test.each([
  [
    'two, of which one is in use',
    {
      ...supply('BAT0', { status: 'Discharging', energy_now: 10, energy_full: 20, power_now: 25 }),
      ...supply('BAT1', { status: 'Not charging', energy_now: 40, energy_full: 80, power_now: 9 }),
    },
    { percent: 50, discharging: true, secondsLeft: 7200 },
  ],
  [
    'one that counts charge, with a current below zero',
    supply('axp', { status: 'Discharging', charge_now: 30, charge_full: 40, current_now: -60 }),
    { percent: 75, discharging: true, secondsLeft: 1800 },
  ],
  [
    'one that is over full',
    supply('BAT0', { status: 'Full', energy_now: 21, energy_full: 20 }),
    { percent: 100, discharging: false },
  ],
  [
    'one that tells only a percentage',
    supply('ups', { status: 'Discharging', capacity: 42 }),
    { percent: 42, discharging: true },
  ],
  [
    'the mains, a mouse and an empty bay',
    {
      ...supply('AC', { type: 'Mains' }),
      ...supply('hid', { scope: 'Device', capacity: 5 }),
      ...supply('BAT0', { present: 0, capacity: 0 }),
    },
    undefined,
  ],
])('the battery, given %s', (_, files, battery) => {
  expect(sensors(machine(files)).battery).toEqual(battery);
});
