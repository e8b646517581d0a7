import type { Root } from '@shellac/core';
import { mountsIn } from '../disk/mountinfo.ts';
import { evidence, has, readUsualValue } from '../files.ts';

export type Controller = 'cpu' | 'memory';

/** For each controller, the line of `/proc/self/cgroup` by which it has a version 1 hierarchy, and that of its mount. */
const VERSION_1 = {
  cpu: { group: /^\d+:(?:[\w,]+,)?cpu(?:,[\w,=]+)?:(.*)/m, mount: / - cgroup .*[ ,]cpu(?:,|$)/ },
  memory: { group: /^\d+:(?:[\w,]+,)?memory(?:,[\w,=]+)?:(.*)/m, mount: / - cgroup .*[ ,]memory(?:,|$)/ },
};

const VERSION_2 = / - cgroup2 /;

/** The group that a mount starts at, and the folder that it is mounted on. */
interface Mounted {
  top: string[];
  base: string;
}

/** Where a controller has this process. */
export interface Hierarchy {
  version: 1 | 2;
  /** The folders of its control group and of those above it that can be seen, outermost first. */
  folders: string[];
  /** Whether, in version 1, there may be more groups above those. */
  isPartial: boolean;
}

export function hierarchyOf(controller: Controller, options: Root): Hierarchy {
  const lines = readUsualValue('proc/self/cgroup', options) ?? '';
  const own = VERSION_1[controller].group.exec(lines);
  const group = names((own ?? /^0::(.*)/m.exec(lines))?.[1] ?? '');
  const version = own ? 1 : 2;
  const usual: Mounted = { top: [], base: own ? `sys/fs/cgroup/${controller}` : 'sys/fs/cgroup' };
  // Listing the mounts costs more than all the rest, and most systems have what is needed in the usual place.
  const isWhole = isTop(usual.base, version, options);
  const isUsual = isWhole || (group.length === 0 && has(`${usual.base}/cgroup.procs`, options));
  const { top, base } =
    (isUsual ? undefined : mounted(group, own ? VERSION_1[controller].mount : VERSION_2, options)) ?? usual;
  const below = group.slice(top.length);
  // A group outside this process's cgroup namespace starts with `..`, and cannot be seen.
  const path = below.includes('..') ? [] : [base, ...below];
  return {
    version,
    folders: path.map((_, at) => path.slice(0, at + 1).join('/')),
    isPartial: version === 1 && !isWhole,
  };
}

/** Of all groups, only the top one has `release_agent` in version 1, and lacks `cgroup.events` in version 2. */
function isTop(folder: string, version: 1 | 2, options: Root): boolean {
  if (version === 1) return has(`${folder}/release_agent`, options);
  return has(`${folder}/cgroup.procs`, options) && !has(`${folder}/cgroup.events`, options);
}

/** A container may have only a part of the hierarchy mounted, while its group is named from the top. */
function mounted(group: readonly string[], kind: RegExp, options: Root): Mounted | undefined {
  return mountsIn(evidence('proc/self/mountinfo', options), kind)
    .map(({ root, target }) => ({ top: names(root), base: target.slice(1) }))
    .filter(({ top }) => top.every((name, at) => name === group[at]))
    .sort((a, b) => a.top.length - b.top.length)[0];
}

function names(path: string): string[] {
  return path.match(/[^/]+/g) ?? [];
}
