import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { EDGES } from '../graph/graph.ts';
import { fromRoot, packageNames, readManifest } from '../workspace.ts';

/** The page that says what installing each package brings, measured from the last build. */
export function packagesPage(): string {
  const rows = packageNames().map((name) => {
    const folder = realpathSync(fromRoot('packages', name));
    const { description, dependencies = {} } = readManifest(folder);
    const explained = Object.keys(dependencies).map((each) => {
      const purpose = EDGES.find(({ from, to }) => from === name && `@shellac/${to}` === each)?.purpose;
      return purpose ? `${each.replace('@shellac/', '')} (${purpose})` : `\`${each}\``;
    });
    const total = [...withDependencies(folder)].reduce((sum, each) => sum + shippedBytes(each), 0);
    const needs = name === 'all' ? 'every other package' : explained.join('; ') || 'nothing';
    return `| \`@shellac/${name}\` | ${description} | ${needs} | ${inKilobytes(total)} |`;
  });
  return `---
title: Packages
group: Reference
---

# Packages

<!-- Written by tooling/site/packages.ts when the docs are built. -->

The size is that of all the files that an install brings, those of dependencies included. A package ships its JavaScript,
types, source maps and sources; a bundler takes only the functions that are imported from it.

| Package | What it is for | Depends on | Installed |
| --- | --- | --- | --: |
${rows.join('\n')}
`;
}

/** The folders of a package and of all that it needs. pnpm links a dependency into the package, or beside it. */
function withDependencies(folder: string, found = new Set<string>()): Set<string> {
  found.add(folder);
  for (const name of Object.keys(readManifest(folder).dependencies ?? {})) {
    const link = [
      join(folder, 'node_modules', name),
      folder.replace(/(?<=.*\/node_modules\/)(?!.*node_modules).*/, name),
    ].find(existsSync);
    const dependency = realpathSync(link ?? name);
    if (!found.has(dependency)) withDependencies(dependency, found);
  }
  return found;
}

function shippedBytes(folder: string): number {
  const isOurs = !folder.includes('/node_modules/');
  const tops = isOurs ? ['package.json', 'README.md', ...(readManifest(folder).files ?? [])] : readdirSync(folder);
  return tops
    .filter((name) => !name.startsWith('!') && name !== 'node_modules')
    .reduce((sum, name) => sum + bytesUnder(join(folder, name)), 0);
}

function bytesUnder(path: string): number {
  if (/\.(test|fixture)\.ts$|\/dist\/bytecode$/.test(path)) return 0;
  const stats = statSync(path);
  return stats.isDirectory()
    ? readdirSync(path).reduce((sum, name) => sum + bytesUnder(join(path, name)), 0)
    : stats.size;
}

function inKilobytes(bytes: number): string {
  return `${Number((bytes / 1000).toPrecision(2)).toLocaleString('en-US')} kB`;
}
