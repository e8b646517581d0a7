import { lstatSync } from 'node:fs';
import { type Root, resolveInRoot } from '@shellac/core';
import { readIfPresent } from './files.ts';
import { addressBook, attribute, type InterfaceAddress, LINKS, linkNames, macOf } from './link.ts';
import { gatewayAmong, parseDefaultRoutes, ROUTE_TABLE } from './route.ts';

/** A network interface. */
export interface Nic {
  /** Its name, such as `eth0`. */
  name: string;
  /** The number by which the kernel knows it. */
  index: number;
  /** Its operational state, such as `up`, `down` or `unknown`. */
  state: string;
  /** It is `physical` if a device is behind it, even an emulated one. */
  type: 'loopback' | 'physical' | 'virtual';
  /** Its hardware address, if that is six octets. */
  mac?: string;
  /** The size of its largest packet, in bytes. */
  mtu: number;
  /** The speed of the link in megabits a second, if the driver knows it. */
  speedMbps?: number;
  /** `full`, `half` or `unknown`, if the driver says. */
  duplex?: string;
  /** Its addresses. There are none under a root, or while it is down. */
  addresses: InterfaceAddress[];
  /** The gateway of its IPv4 default route. */
  gateway?: string;
}

/** Options of {@link nics}. */
export interface NicsOptions extends Root {
  /** Includes loopback. */
  all?: boolean | undefined;
  /** The interfaces to describe, in this order, loopback or not. */
  names?: readonly string[] | undefined;
}

const LOOPBACK_TYPE = '772';

/**
 * Describes the network interfaces, sorted by name.
 *
 * @throws Error if one of `names` is not an interface.
 * @shell net_nics
 * @example
 * ```ts
 * nics().map(({ name, state, mtu }) => [name, state, mtu]); // e.g. [['eth0', 'up', 1500]]
 * ```
 */
export function nics(options: NicsOptions = {}): Nic[] {
  const { all, names, root } = options;
  const routes = parseDefaultRoutes(readIfPresent(ROUTE_TABLE, options));
  const addressesOf = root === undefined ? addressBook() : () => [];
  return (names ?? linkNames(options)).flatMap((name) => {
    const link = readLink(name, options);
    if (!link && names) throw new Error(`Cannot describe an interface: it must exist, got ${JSON.stringify(name)}`);
    if (!link || (link.type === 'loopback' && !all && !names)) return [];
    const gateway = gatewayAmong(routes, name);
    return [{ ...link, addresses: addressesOf(name), ...(gateway && { gateway }) }];
  });
}

/** Gives `undefined` for what is not an interface, or has gone since it was listed. */
function readLink(name: string, options: Root): Omit<Nic, 'addresses' | 'gateway'> | undefined {
  const read = (file: string): string | undefined => attribute(name, file, options);
  const [index, mtu] = [read('ifindex'), read('mtu')];
  if (index === undefined || mtu === undefined) return undefined;
  if (!/^\d+ \d+$/.test(`${index} ${mtu}`)) {
    throw new Error(`Cannot describe ${name}: its index and MTU must be numbers, got ${JSON.stringify([index, mtu])}`);
  }
  const [mac, speedMbps, duplex] = [macOf(name, options), Number(read('speed')), read('duplex')];
  const device = lstatSync(`${resolveInRoot(`${LINKS}/${name}`, options)}/device`, { throwIfNoEntry: false });
  return {
    name,
    index: Number(index),
    state: read('operstate') ?? 'unknown',
    type: read('type') === LOOPBACK_TYPE ? 'loopback' : device ? 'physical' : 'virtual',
    ...(mac && { mac }),
    mtu: Number(mtu),
    ...(speedMbps > 0 && { speedMbps }),
    ...(duplex && { duplex }),
  };
}
