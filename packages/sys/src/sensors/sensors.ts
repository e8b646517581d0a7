import type { Root } from '@shellac/core';
import { known } from '../figures.ts';
import { attribute, integerAttribute, namesIn } from './attributes.ts';
import { type Battery, batteryOf } from './battery.ts';

/** One thermometer. All are in degrees Celsius. */
export interface Temperature {
  /** Its driver's name for the chip, such as `coretemp` or `nvme`. Several chips may have one name. */
  chip: string;
  /** What it measures, such as `Core 0`, or else its own name, such as `temp1`. */
  label: string;
  /** What it reads. */
  celsius: number;
  /** What its maker calls too warm. */
  high?: number;
  /** At what the machine protects itself. */
  critical?: number;
}

/** One fan. */
export interface Fan {
  /** Its driver's name for the chip. */
  chip: string;
  /** What it cools, or else its own name, such as `fan1`. */
  label: string;
  /** Its turns in a minute. */
  rpm: number;
}

/** What the hardware tells of itself. A virtual machine usually has none of it. */
export interface Sensors {
  /** The thermometers. */
  temperatures: Temperature[];
  /** The fans. */
  fans: Fan[];
  /** The batteries that power the machine, taken as one. */
  battery?: Battery;
}

const CHIPS = 'sys/class/hwmon';
const ZONES = 'sys/class/thermal';

/** A drive that has no such limit gives 0 or 65,535 kelvins. */
const isPlausible = (celsius: number) => celsius > 0 && celsius < 1000;

/**
 * Reads the temperatures, the fans and the battery. A sensor that does not answer, or says it is faulty, is left out.
 *
 * @shell sys_sensors
 * @example
 * ```ts
 * sensors().temperatures.filter(({ celsius, critical = 100 }) => celsius > critical - 10); // e.g. []
 * ```
 */
export function sensors(options: Root = {}): Sensors {
  const temperatures = channels('temp', options).map(({ chip, label, value, path }) => {
    const limit = (name: string) => limitIn(`${path}_${name}`, options);
    return { chip, label, celsius: value / 1000, ...known({ high: limit('max'), critical: limit('crit') }) };
  });
  // Most zones are chips too, where a hyphen in the name is an underscore.
  const zones = thermalZones(options).filter(
    (zone) => !temperatures.some(({ chip }) => chip === zone.chip.replaceAll('-', '_')),
  );
  return {
    temperatures: [...temperatures, ...zones],
    fans: channels('fan', options).map(({ chip, label, value }) => ({ chip, label, rpm: value })),
    ...known({ battery: batteryOf(options) }),
  };
}

function channels(kind: 'temp' | 'fan', options: Root) {
  return namesIn(CHIPS, options).flatMap((entry) => {
    // Older drivers keep their files with the device.
    const folder = attribute(`${CHIPS}/${entry}/name`, options) ? `${CHIPS}/${entry}` : `${CHIPS}/${entry}/device`;
    const chip = attribute(`${folder}/name`, options) ?? entry;
    return namesIn(folder, options).flatMap((file) => {
      const [, name] = new RegExp(`^(${kind}\\d+)_input$`).exec(file) ?? [];
      const path = `${folder}/${name}`;
      const value = name ? integerAttribute(`${path}_input`, options) : undefined;
      if (!name || value === undefined || integerAttribute(`${path}_fault`, options) === 1) return [];
      return { chip, label: attribute(`${path}_label`, options) ?? name, value, path };
    });
  });
}

function thermalZones(options: Root): Temperature[] {
  return namesIn(ZONES, options).flatMap((label) => {
    const folder = `${ZONES}/${label}`;
    const value = label.startsWith('thermal_zone') ? integerAttribute(`${folder}/temp`, options) : undefined;
    if (value === undefined) return [];
    const trips = namesIn(folder, options).filter((file) => /^trip_point_\d+_type$/.test(file));
    const limit = (type: string) => {
      const trip = trips.find((file) => attribute(`${folder}/${file}`, options) === type);
      return trip === undefined ? undefined : limitIn(`${folder}/${trip.replace(/type$/, 'temp')}`, options);
    };
    const chip = attribute(`${folder}/type`, options) ?? label;
    return { chip, label, celsius: value / 1000, ...known({ high: limit('hot'), critical: limit('critical') }) };
  });
}

function limitIn(file: string, options: Root): number | undefined {
  const celsius = (integerAttribute(file, options) ?? 0) / 1000;
  return isPlausible(celsius) ? celsius : undefined;
}
