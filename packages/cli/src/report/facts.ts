import { networkInterfaces } from 'node:os';
import { type Root, resolveInRoot } from '@shellac/core';
import { connections, dns, gateway } from '@shellac/net';
import { isDirectory } from '@shellac/path';
import { failed } from '@shellac/svc';
import * as sys from '@shellac/sys';
import { percentOf, type Usage, usages } from '@shellac/sys/internal';

const TOP_PROCESSES = 5;

/** A service manager that is stuck must not hold the report up. */
const PATIENCE_MS = 2000;

/** These are always full, by design. */
const IMAGES = ['squashfs', 'iso9660', 'erofs'];

/** All that the report tells. A fact that cannot be read is `undefined`. */
export type Facts = Awaited<ReturnType<typeof gather>>;

export async function gather(options: Root) {
  const read = <Fact>(reader: (options: Root) => Fact): Fact | undefined => attempt(() => reader(options));
  const running = read(usages);
  return {
    time: new Date(),
    host: read(sys.hostname),
    os: read(sys.os),
    kernel: read(sys.kernel),
    arch: read(sys.arch),
    virtualization: read(sys.virtType),
    uptime: read(sys.uptime),
    load: read(sys.load),
    cpu: read(sys.cpu),
    memory: read(sys.mem),
    swap: read(sys.swap),
    disks: read(disks),
    addresses: read(addresses),
    // `null` is the knowledge that there is none.
    gateway: read((each) => gateway(each) ?? null),
    dns: read(dns),
    processes: running && attempt(() => topProcesses(running, options)),
    pressure: read(sys.pressure),
    listening: attempt(() => listeners(new Map(running?.map(({ pid, name }) => [pid, name])), options)),
    failedUnits: await failedUnits(options),
  };
}

function attempt<Fact>(read: () => Fact): Fact | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The root and each local device, once. A network file system is left out, since asking it is a network call. */
function disks(options: Root) {
  const mounts = sys.mounts(options);
  const root = mounts.findLast(({ target }) => target === '/');
  const local = mounts
    .filter(({ source, type }) => (source.startsWith('/dev/') && !IMAGES.includes(type)) || type === 'zfs')
    // A container is given single files, such as /etc/hosts, from a disk of its host.
    .filter(({ target }) => target !== '/' && isDirectory(resolveInRoot(target, options)));
  return [...(root && !/^(nfs|cifs)/.test(root.type) ? [root] : []), ...local]
    .filter(({ source }, at, all) => all.findIndex((other) => other.source === source) === at)
    .map(({ source, target, type }) => ({
      source,
      target,
      type,
      usage: attempt(() => sys.disk(target, options)),
      inodes: attempt(() => sys.inodes(target, options)),
    }));
}

function listeners(names: ReadonlyMap<number | undefined, string>, options: Root) {
  return connections({ ...options, listening: true }).map(({ protocol, localAddress, localPort, pid }) => ({
    protocol,
    address: localAddress,
    port: localPort,
    pid,
    program: names.get(pid),
  }));
}

/** Under a root the service manager that would answer is not that machine's. */
async function failedUnits({ root }: Root): Promise<string[] | undefined> {
  if (root !== undefined || !isDirectory('/run/systemd/system')) return undefined;
  return failed({ timeoutMs: PATIENCE_MS }).catch(() => undefined);
}

/** Not from `nics`, which reads seven files for each interface, of which a host of containers has hundreds. */
function addresses(options: Root) {
  if (options.root !== undefined) return isDirectory(resolveInRoot('sys/class/net', options)) ? [] : undefined;
  return Object.entries(networkInterfaces())
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([label, entries = []]) =>
      entries
        .filter(({ internal, address }) => !internal && !/^fe[89ab]/.test(address))
        .map(({ family, address, cidr }) => ({
          interface: label.replace(/:.*/, ''),
          family: family === 'IPv6' ? 6 : 4,
          address,
          prefix: Number(cidr?.split('/')[1]),
        })),
    );
}

/** The processes with the largest shares of CPU and memory together. Their names, as a command line may hold a secret. */
function topProcesses(running: readonly Usage[], options: Root) {
  const total = sys.memTotal(options);
  return running
    .map(({ pid, user, name, rss, cpuPercent }) => ({
      pid,
      user,
      name,
      rss,
      cpuPercent,
      memoryPercent: percentOf(rss, total),
    }))
    .sort((a, b) => b.cpuPercent + b.memoryPercent - (a.cpuPercent + a.memoryPercent))
    .slice(0, TOP_PROCESSES);
}
