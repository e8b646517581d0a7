import { type Root, resolveInRoot } from '@shellac/core';
import { dns, gateway, nics } from '@shellac/net';
import { isDirectory } from '@shellac/path';
import * as sys from '@shellac/sys';

const TOP_PROCESSES = 5;

/** These are always full, by design. */
const IMAGES = ['squashfs', 'iso9660', 'erofs'];

/** All that the report tells. A fact that cannot be read is `undefined`. */
export type Facts = ReturnType<typeof gather>;

export function gather(options: Root) {
  const read = <Fact>(reader: (options: Root) => Fact): Fact | undefined => attempt(() => reader(options));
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
    processes: read(topProcesses),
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
    .map(({ source, target, type }) => ({ source, target, type, usage: attempt(() => sys.disk(target, options)) }));
}

function addresses(options: Root) {
  return nics(options).flatMap(({ name, addresses }) =>
    addresses.filter(({ address }) => !/^fe[89ab]/.test(address)).map((address) => ({ interface: name, ...address })),
  );
}

/** The processes with the largest shares of CPU and memory together. Their names, as a command line may hold a secret. */
function topProcesses(options: Root) {
  const sharesBy = (rank: typeof sys.cpuHogs) =>
    new Map(rank({ ...options, count: 2 ** 22 }).map(({ pid, percent }) => [pid, percent]));
  const [cpu, memory] = [sharesBy(sys.cpuHogs), sharesBy(sys.memHogs)];
  return sys
    .procGrep('', options)
    .map(({ pid, user, name, rss }) => ({
      pid,
      user,
      name,
      rss,
      cpuPercent: cpu.get(pid) ?? 0,
      memoryPercent: memory.get(pid) ?? 0,
    }))
    .sort((a, b) => b.cpuPercent + b.memoryPercent - (a.cpuPercent + a.memoryPercent))
    .slice(0, TOP_PROCESSES);
}
