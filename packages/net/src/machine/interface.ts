import type { Root } from '@shellac/core';
import { checkFamily, type Family } from '../address/address.ts';
import { read, readIfPresent } from './files.ts';
import { addressBook, attribute, linkNames, macOf } from './link.ts';
import { gatewayAmong, parseDefaultRoutes, ROUTE_TABLE } from './route.ts';

/** Options of {@link ip}. */
export interface IpOptions {
  /** The version of IP: 4 by default. */
  family?: Family | undefined;
  /** The interface to ask about, in place of all but loopback. */
  interface?: string | undefined;
}

/** Options of {@link mac} and {@link gateway}. */
export interface InterfaceOptions extends Root {
  /** The interface to ask about. */
  interface?: string | undefined;
}

/**
 * Lists this machine's addresses. An interface that is down or unknown has none.
 *
 * @shell net_ip
 * @example
 * ```ts
 * ip(); // e.g. ['192.0.2.7']
 * ip({ family: 6, interface: 'lo' }); // e.g. ['::1']
 * ```
 */
export function ip({ family = 4, interface: name }: IpOptions = {}): string[] {
  checkFamily('list addresses', family);
  return addressBook()(name).flatMap((each) => (each.family === family ? [each.address] : []));
}

/**
 * Gives the hardware address of an interface, if it is six octets. The default interface is that of the default route
 * or, failing that, the one with the lowest index that is up and has such an address.
 *
 * @shell net_mac
 * @example
 * ```ts
 * mac({ interface: 'eth0' }); // e.g. '02:42:ac:11:00:02'
 * ```
 */
export function mac(options: InterfaceOptions = {}): string | undefined {
  if (options.interface !== undefined) return macOf(options.interface, options);
  const [route] = parseDefaultRoutes(readIfPresent(ROUTE_TABLE, options));
  return (route && macOf(route.interface, options)) ?? firstActiveMac(options);
}

/**
 * Gives the gateway of the IPv4 default route with the lowest metric. A route that has no gateway does not count.
 *
 * @throws Node's error if the routing table cannot be read.
 * @shell net_gateway
 * @example
 * ```ts
 * gateway(); // e.g. '192.0.2.1'
 * ```
 */
export function gateway(options: InterfaceOptions = {}): string | undefined {
  return gatewayAmong(parseDefaultRoutes(read(ROUTE_TABLE, options)), options.interface);
}

function firstActiveMac(options: Root): string | undefined {
  return linkNames(options)
    .filter((name) => attribute(name, 'operstate', options) === 'up')
    .map((name) => ({ index: Number(attribute(name, 'ifindex', options)), address: macOf(name, options) }))
    .sort((a, b) => a.index - b.index)
    .find(({ address }) => address)?.address;
}
