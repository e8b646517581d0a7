import { shared } from '../shared.ts';
import { variable } from '../system/variables.ts';

/** Where every copy of this package keeps the paths, so that one knows what another has made. */
const REGISTRY = '@shellac/scratch';

/** Notes an absolute path as one of the script's own temporary files or folders, which a dry run really changes. */
export function addScratch(path: string): void {
  registry().push(path);
}

/** The paths that have been noted, and those of a calling shell, which are the lines of `SHELLAC_SCRATCH`. */
export function scratchPaths(): string[] {
  const inherited = variable('SHELLAC_SCRATCH')?.split('\n') ?? [];
  return [...registry(), ...inherited.filter((path) => path.startsWith('/'))];
}

function registry(): string[] {
  return shared(REGISTRY, () => []);
}
