import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import os from 'node:os';
import { listen, scratch } from '@shellac/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cidrContains, dns, gateway, ip, mac, nextPort, nics } from '../index.ts';

const routes = (...rows) => ({
  'proc/net/route': [
    'Iface\tDestination\tGateway',
    ...rows.map(([name, via, metric]) => `${name}\t00000000\t${via}\t0003\t0\t0\t${metric}\t00000000\t0\t0\t0   `),
  ].join('\n'),
});

/** An interface as sysfs has it: a symlink to a folder of attributes. */
function link(name, attributes) {
  const files = Object.entries({ mtu: 1500, type: 1, operstate: 'up', ...attributes });
  return {
    [`sys/class/net/${name}`]: { link: `/sys/devices/net/${name}` },
    ...Object.fromEntries(
      files.map(([file, value]) => [`sys/devices/net/${name}/${file}`, value.link ? value : `${value}\n`]),
    ),
  };
}

describe('under a root', () => {
  const host = () =>
    scratch({
      ...link('lo', { ifindex: 1, type: 772, operstate: 'unknown', address: '00:00:00:00:00:00' }),
      ...link('eth0', {
        ifindex: 10,
        address: '02:AB:00:00:00:0A',
        speed: 2500,
        duplex: 'full',
        device: { link: '../gone' },
      }),
      ...link('ib0', { ifindex: 2, address: '80:00:02:08:fe:80:00:00:00:00:00:00:00:02:c9:03:00:0a:0b:0c', speed: -1 }),
      ...link('wlan0', { ifindex: 9, address: '02:00:00:00:00:09' }),
      'sys/class/net/bonding_masters': '\n',
      'sys/class/net/vanished': { link: '/sys/devices/net/vanished' },
      'sys/class/address': '02:00:00:00:00:ff\n',
      ...routes(
        ['wlan0', '016433C6', -1],
        ['eth0', '010200C0', 1000],
        ['eth0', '020200C0', 200],
        ['ib0', '00000000', 5],
      ),
    });

  test('nics describes the folders, and leaves out what is unknown', () => {
    const common = { state: 'up', mtu: 1500, addresses: [] };
    expect(nics({ root: host() })).toStrictEqual([
      {
        ...common,
        name: 'eth0',
        index: 10,
        type: 'physical',
        mac: '02:ab:00:00:00:0a',
        speedMbps: 2500,
        duplex: 'full',
        gateway: '192.0.2.2',
      },
      { ...common, name: 'ib0', index: 2, type: 'virtual' },
      { ...common, name: 'wlan0', index: 9, type: 'virtual', mac: '02:00:00:00:00:09', gateway: '198.51.100.1' },
    ]);
    expect(nics({ root: host(), names: ['wlan0', 'lo'] }).map(({ type }) => type)).toEqual(['virtual', 'loopback']);
  });

  test('metrics and indexes are compared as unsigned numbers', () => {
    expect(gateway({ root: host() })).toBe('192.0.2.2');
    expect(mac({ root: host() })).toBe('02:00:00:00:00:09');
  });

  test.each(['', '.', '..', '../net/eth0', 'bonding_masters', 'a\0b', 'x'.repeat(300)])(
    '%j is no interface',
    (name) => {
      expect(mac({ root: host(), interface: name })).toBeUndefined();
      expect(() => nics({ root: host(), names: [name] })).toThrow(`it must exist, got ${JSON.stringify(name)}`);
    },
  );

  test('a table that is absent or damaged is an error, not an answer', () => {
    const root = scratch();
    for (const read of [gateway, nics, (options) => nextPort(1, options)])
      expect(() => read({ root })).toThrow('ENOENT');
    expect(() => gateway({ root: scratch(routes(['eth0', 'xyz', 0])) })).toThrow('Cannot read a route');
    expect(() => nics({ root: scratch(link('eth0', { ifindex: 'two' })) })).toThrow('must be numbers');
    expect(() => nextPort(1, { root, count: 0 })).toThrow(RangeError);
  });

  test('dns follows a symlink within the root, and knows a server in any spelling', () => {
    const root = scratch({
      'etc/resolv.conf': { link: '/run/resolv.conf' },
      'run/resolv.conf':
        '\ufeffnameserver 2001:DB8:0::53\r\nnameserver\r\n;nameserver ::2\r\nnameserver 2001:db8::53#again\r\nnameserver FE80::1%Eth0',
    });
    expect(dns({ root })).toEqual(['2001:db8::53', 'fe80::1%Eth0']);
    expect(dns({ root: scratch() })).toEqual([]);
  });

  test("systemd's list is used only when its stub is alone", () => {
    const root = scratch({
      'etc/resolv.conf': 'nameserver 127.0.0.53\nnameserver 192.0.2.1\n',
      'run/systemd/resolve/resolv.conf': 'nameserver 192.0.2.53\n',
    });
    expect(dns({ root })).toEqual(['127.0.0.53', '192.0.2.1']);
  });

  test('another system has no /proc, but can read a copy', () => {
    const root = host();
    const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
    onTestFinished(() => platform.mockRestore());
    expect(() => gateway()).toThrow('Cannot read /proc/net/route: only Linux has it, and this is darwin');
    expect(gateway({ root })).toBe('192.0.2.2');
  });
});

test('an address with a label belongs to its interface', () => {
  const entry = (address) => [{ family: 'IPv4', address, cidr: `${address}/24`, internal: false }];
  const listed = { eth1: entry('192.0.2.1'), 'eth1:web': entry('192.0.2.2'), eth10: entry('192.0.2.3') };
  const spy = vi.spyOn(os, 'networkInterfaces').mockReturnValue(listed);
  onTestFinished(() => spy.mockRestore());
  expect(ip({ interface: 'eth1' })).toEqual(['192.0.2.1', '192.0.2.2']);
  expect(ip({ interface: 'constructor' })).toEqual([]);
});

describe.skipIf(process.platform !== 'linux')('on this machine', () => {
  test('the interfaces are those of sysfs and node:os', () => {
    const found = nics({ all: true });
    expect(found.map(({ name }) => name)).toEqual(
      readdirSync('/sys/class/net')
        .filter((name) => name !== 'bonding_masters')
        .sort(),
    );
    for (const { name, mtu, addresses } of found) {
      expect(mtu).toBe(Number(readFileSync(`/sys/class/net/${name}/mtu`, 'utf8')));
      for (const entry of os.networkInterfaces()[name] ?? []) {
        expect(addresses.map(({ address, prefix }) => `${address}/${prefix}`)).toContain(entry.cidr);
        expect(mac({ interface: name }) ?? '00:00:00:00:00:00').toBe(entry.mac);
      }
    }
    const external = Object.values(os.networkInterfaces())
      .flat()
      .filter(({ internal }) => !internal);
    expect([...ip(), ...ip({ family: 6 })].sort()).toEqual(external.map(({ address }) => address).sort());
  });

  test('the gateway is in the routing table', () => {
    const table = readFileSync('/proc/net/route', 'utf8');
    const listed = [...table.matchAll(/^\S+\t0{8}\t(?!0{8})(\w{8})\t/gm)].map(([, hex]) =>
      Buffer.from(hex, 'hex').reverse().join('.'),
    );
    expect(listed.length > 0 ? listed : [undefined]).toContain(gateway());
  });

  test('a port is taken while something listens on it', async () => {
    const port = await listen(createServer());
    expect(nextPort(port, { count: 1 })).toBeUndefined();
  });

  test("the name servers are those that Node's resolver is set to", () => {
    const configured = process.getBuiltinModule('node:dns').getServers();
    // With no server listed the resolver falls back on loopback, where systemd's stub also is.
    const remote = configured.filter((server) => !cidrContains('127.0.0.0/8', server));
    expect(dns()).toEqual(expect.arrayContaining(remote));
  });
});
