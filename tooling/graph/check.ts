import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fromRoot, packageNames, readManifest } from '../workspace.ts';
import { AGGREGATORS, type Edge } from './graph.ts';

const SCOPE = '@shellac/';

/** Where the workspace at `root` departs from `edges`: imports must follow the manifests, and they the graph. */
export function graphProblems(root: string, edges: readonly Edge[]): string[] {
  return [...manifestProblems(root, edges), ...cycleProblems(edges), ...importProblems(root)];
}

function manifestProblems(root: string, edges: readonly Edge[]): string[] {
  return packageNames(root)
    .filter((name) => !AGGREGATORS.includes(name))
    .flatMap((name) => {
      const listed = siblingsOf(join(root, 'packages', name));
      const allowed = edges.filter(({ from }) => from === name).map(({ to }) => to);
      return [
        ...listed.filter((to) => !allowed.includes(to)).map((to) => `${name} may not depend on ${to}`),
        ...allowed.filter((to) => !listed.includes(to)).map((to) => `the edge from ${name} to ${to} is not used`),
      ];
    });
}

function siblingsOf(folder: string): string[] {
  const { dependencies, devDependencies, peerDependencies, optionalDependencies } = readManifest(folder);
  return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies, ...optionalDependencies })
    .filter((name) => name.startsWith(SCOPE))
    .map((name) => name.slice(SCOPE.length));
}

function cycleProblems(edges: readonly Edge[]): string[] {
  const follow = (trail: string[], name: string): string[] =>
    trail.includes(name)
      ? [`the graph has a cycle: ${[...trail, name].join(' -> ')}`]
      : edges.filter(({ from }) => from === name).flatMap(({ to }) => follow([...trail, name], to));
  return edges.flatMap(({ from }) => follow([], from)).slice(0, 1);
}

function importProblems(root: string): string[] {
  const { status, stdout, stderr, error } = spawnSync(fromRoot('node_modules/.bin/turbo'), ['boundaries'], {
    cwd: root,
    encoding: 'utf8',
  });
  if (error) throw error;
  return status === 0 ? [] : [stdout + stderr];
}
