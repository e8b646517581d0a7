import type { Root } from '@shellac/core';
import { known } from '../figures.ts';
import { readValue, unlessForbidden } from '../files.ts';

/** The firmware. */
export interface Bios {
  /** Its maker. */
  vendor?: string;
  /** Its version. */
  version?: string;
  /** Its date as it gives it, which is usually `MM/DD/YYYY`. */
  date?: string;
}

/** What a machine says of itself. */
export interface Info {
  /** Its maker. */
  manufacturer?: string;
  /** Its model. */
  model?: string;
  /** Its serial number, which usually only root may read. */
  serial?: string;
  /** Its firmware. */
  bios?: Bios;
}

const DEVICE_TREE = 'sys/firmware/devicetree/base';

/**
 * Describes the hardware. A serial number that may not be read is left out.
 *
 * @shell sys_info
 * @example
 * ```ts
 * info().model; // e.g. 'PowerEdge R640'
 * ```
 */
export function info(options: Root = {}): Info {
  return known({
    manufacturer: infoManufacturer(options),
    model: infoModel(options),
    serial: unlessForbidden(() => infoSerial(options)),
    bios: infoBios(options),
  });
}

/**
 * Gives the maker of the machine.
 *
 * @shell sys_info_manufacturer
 * @example
 * ```ts
 * infoManufacturer(); // e.g. 'Dell Inc.'
 * ```
 */
export function infoManufacturer(options: Root = {}): string | undefined {
  return dmi('sys_vendor', options);
}

/**
 * Gives the model of the machine.
 *
 * @shell sys_info_model
 * @example
 * ```ts
 * infoModel(); // e.g. 'Raspberry Pi 4 Model B Rev 1.4'
 * ```
 */
export function infoModel(options: Root = {}): string | undefined {
  return dmi('product_name', options) ?? readValue(`${DEVICE_TREE}/model`, options);
}

/**
 * Gives the serial number of the machine or, failing that, its UUID.
 *
 * @throws Error if there is one that may not be read, as is usual for all but root.
 * @shell sys_info_serial
 * @example
 * ```ts no-run
 * infoSerial(); // e.g. '7XK2Q33'
 * ```
 */
export function infoSerial(options: Root = {}): string | undefined {
  const real = (value: string | undefined) => (value === '0' ? undefined : value);
  return (
    real(dmi('product_serial', options)) ??
    real(dmi('product_uuid', options)) ??
    real(readValue(`${DEVICE_TREE}/serial-number`, options))
  );
}

/**
 * Describes the firmware.
 *
 * @shell sys_info_bios
 * @example
 * ```ts
 * infoBios()?.version; // e.g. '2.19.1'
 * ```
 */
export function infoBios(options: Root = {}): Bios | undefined {
  const bios = known({
    vendor: dmi('bios_vendor', options),
    version: dmi('bios_version', options),
    date: dmi('bios_date', options),
  });
  return Object.keys(bios).length > 0 ? bios : undefined;
}

function dmi(name: string, options: Root): string | undefined {
  return readValue(`sys/class/dmi/id/${name}`, options);
}
