import type { Root } from '@shellac/core';
import { type MountInfo, mountsIn } from '../disk/mountinfo.ts';
import { evidence, has } from '../files.ts';

/** `other` is one for which `VirtType` has no name, such as containerd or systemd-nspawn. */
type Runtime = 'docker' | 'podman' | 'lxc' | 'other';

/** Files in which a runtime, or the init that it starts, writes its name. */
const NAMING_FILES = ['run/systemd/container', 'run/host/container-manager'];

const POD_SECRETS = ['run/secrets/kubernetes.io', 'var/run/secrets/kubernetes.io'];

/** What each runtime has in the path of a control group, and in those of the files that it mounts. */
const TRACES: readonly (readonly [Runtime, group: RegExp, storage: RegExp])[] = [
  ['other', /kubepods|crio-|cri-containerd/, /\/pods\/[^/]+\/etc-hosts/],
  ['podman', /libpod/, /\/overlay-containers\//],
  ['docker', /docker/, /\/docker\/(?:overlay2?|btrfs|vfs|containers)\/|\/containers\/[\da-f]{64}\//],
  ['lxc', /lxc/, /\blxcfs\b|\/(?:lxc|lxd|incus)\//],
  ['other', /^\/(?:ecs|garden)\/|nspawn|nerdctl/, /containerd|\/containers\/storage\/|\/nerdctl\/|\/lib\/machines\//],
];

/** A host has the mounts of its containers too, but never at these places. */
const OWN_MOUNT = /^(?:\S+ ){4}\/(?:etc\/(?:hosts|hostname|resolv\.conf)|proc\/meminfo)? /;

/** What runs the container that this system is, if it is one. */
export function containerRuntime(options: Root): Runtime | undefined {
  if (has('.dockerenv', options)) return 'docker';
  const variables = evidence('proc/1/environ', options);
  const isPod = /(?:^|\0)KUBERNETES_SERVICE_HOST=/.test(variables) || POD_SECRETS.some((file) => has(file, options));
  // CRI-O leaves Podman's marker too.
  if (has('run/.containerenv', options)) return isPod ? 'other' : 'podman';

  const file = NAMING_FILES.find((each) => has(each, options));
  const name = file ? evidence(file, options) : /(?:^|\0)container=([^\0]+)/.exec(variables)?.[1];
  if (name !== undefined)
    return (['docker', 'podman', 'lxc'] as const).find((each) => name.startsWith(each)) ?? 'other';

  const isOpenVz = has('proc/vz', options) && !has('proc/bc', options);
  return isPod || isOpenVz || has('.singularity.d', options) ? 'other' : tracedRuntime(options);
}

function tracedRuntime(options: Root): Runtime | undefined {
  const groups = evidence('proc/1/cgroup', options).match(/\/.*/g) ?? [];
  // In a host that is mounted in a container, `self` is still the process in the container.
  const ofInit = options.root === undefined ? '' : evidence('proc/1/mountinfo', options);
  const mounts = mountsIn(ofInit || evidence('proc/self/mountinfo', options), OWN_MOUNT).map(origin);
  return TRACES.find(
    ([, group, storage]) => groups.some((path) => group.test(path)) || mounts.some((text) => storage.test(text)),
  )?.[0];
}

/** Where a mount's files come from. The name of a disk is left out, since a host's may well be `docker-vg`. */
function origin({ root, type, source, options }: MountInfo): string {
  return [root, type, type === 'zfs' ? source : '', options].join(' ');
}
