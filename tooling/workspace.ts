import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The parts of a `package.json` that the tooling reads. */
export interface Manifest {
  name: string;
  version: string;
  description: string;
  license?: string;
  files?: string[];
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The absolute form of a path that is relative to the repository. */
export function fromRoot(...parts: string[]): string {
  return join(ROOT, ...parts);
}

/** The folders of `packages/`, which are also the package names less their scope. */
export function packageNames(root = ROOT): string[] {
  return readdirSync(join(root, 'packages')).sort();
}

/** The packages that hold functions: all but the two that gather the others. */
export function libraryNames(): string[] {
  return packageNames().filter((name) => name !== 'all' && name !== 'cli');
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** Ends a check: prints its problems, if it found any, and fails the process. */
export function exitOnProblems(problems: readonly string[]): void {
  if (problems.length === 0) return;
  console.error(problems.join('\n'));
  process.exit(1);
}
