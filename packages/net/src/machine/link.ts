import { readdirSync } from 'node:fs';
import { type Root, resolveInRoot } from '@shellac/core';
import { type Family, respell } from '../address/address.ts';
import { readIfPresent } from './files.ts';

export const LINKS = 'sys/class/net';

/** An address that an interface has. */
export interface InterfaceAddress {
  /** The version of IP. */
  family: Family;
  /** The address, without a zone. */
  address: string;
  /** The number of network bits. */
  prefix: number;
}

/** The names in the kernel's folder of interfaces, where a file such as `bonding_masters` may lie among them. */
export function linkNames(options: Root): string[] {
  return readdirSync(resolveInRoot(LINKS, options)).sort();
}

export function attribute(name: string, file: string, options: Root): string | undefined {
  // A name must not lead to another folder.
  return /^\.{0,2}$|[/\0]/.test(name) ? undefined : readIfPresent(`${LINKS}/${name}/${file}`, options);
}

export function macOf(name: string, options: Root): string | undefined {
  const address = attribute(name, 'address', options)?.toLowerCase();
  return address && /^[\da-f]{2}(?::[\da-f]{2}){5}$/.test(address) ? address : undefined;
}

/** Asks the system once, and gives the way to look up the addresses of one interface, or of all but loopback. */
export function addressBook(): (name?: string) => InterfaceAddress[] {
  const labels = Object.entries(process.getBuiltinModule('node:os').networkInterfaces());
  return (name) =>
    labels
      // An address with a label, such as eth0:1, is listed apart from its interface.
      .filter(([label]) => name === undefined || label === name || label.startsWith(`${name}:`))
      .flatMap(([, entries = []]) => entries)
      .filter(({ internal }) => name !== undefined || !internal)
      .map(({ family, address, cidr }) => ({
        family: family === 'IPv6' ? 6 : 4,
        address: respell(address),
        prefix: Number(cidr?.split('/')[1]),
      }));
}
