import type { Root } from '@shellac/core';
import { has, readIfPresent, readValue } from './files.ts';
import { mountsIn } from './mountinfo.ts';

export type Controller = 'cpu' | 'memory';

/** For each controller, the line of `/proc/self/cgroup` by which it has a version 1 hierarchy, and that of its mount. */
const VERSION_1 = {
  cpu: { group: /^\d+:(?:[\w,]+,)?cpu(?:,[\w,=]+)?:(.*)/m, mount: / - cgroup .*[ ,]cpu(?:,|$)/ },
  memory: { group: /^\d+:(?:[\w,]+,)?memory(?:,[\w,=]+)?:(.*)/m, mount: / - cgroup .*[ ,]memory(?:,|$)/ },
};

/** Where a controller has this process. */
export interface Hierarchy {
  version: 1 | 2;
  /** The folders of its control group and of those above it that can be seen, outermost first. */
  folders: string[];
  /** Whether, in version 1, there are more groups above those. */
  isPartial: boolean;
}

export function hierarchyOf(controller: Controller, options: Root): Hierarchy {
  const lines = readValue('proc/self/cgroup', options) ?? '';
  const own = VERSION_1[controller].group.exec(lines);
  const group = names((own ?? /^0::(.*)/m.exec(lines))?.[1] ?? '');
  const mounts = mountsIn(
    readIfPresent('proc/self/mountinfo', options) ?? '',
    own ? VERSION_1[controller].mount : / - cgroup2 /,
  );
  // A container may have only a part of the hierarchy mounted, while the group is named from the top.
  const [widest] = mounts
    .map(({ root, target }) => ({ top: names(root), base: target.slice(1) }))
    .filter(({ top }) => top.every((name, at) => name === group[at]))
    .sort((a, b) => a.top.length - b.top.length);
  const { top, base } = widest ?? { top: [], base: own ? `sys/fs/cgroup/${controller}` : 'sys/fs/cgroup' };
  const below = group.slice(top.length);
  // A group outside this process's cgroup namespace starts with `..`, and cannot be seen.
  const path = below.includes('..') ? [] : [base, ...below];
  return {
    version: own ? 1 : 2,
    folders: path.map((_, at) => path.slice(0, at + 1).join('/')),
    // Only the top group has this file.
    isPartial: own !== null && !has(`${base}/release_agent`, options),
  };
}

function names(path: string): string[] {
  return path.match(/[^/]+/g) ?? [];
}
