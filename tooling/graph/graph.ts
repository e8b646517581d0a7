/** One package's leave to depend on another. */
export interface Edge {
  from: string;
  to: string;
  reason: 'infrastructure' | 'functional';
  /** What the dependency is there for. */
  purpose: string;
}

/** The packages that gather the others, and so may depend on any. */
export const AGGREGATORS: readonly string[] = ['all', 'cli'];

/** Every other dependency between packages. A manifest must list exactly these. */
export const EDGES: readonly Edge[] = [
  { from: 'fs', to: 'path', reason: 'infrastructure', purpose: 'names that are not UTF-8, and symlink targets' },
  { from: 'json-print', to: 'core', reason: 'infrastructure', purpose: 'finding commands' },
  { from: 'json-print', to: 'num', reason: 'functional', purpose: 'exact decimals' },
  { from: 'units', to: 'num', reason: 'functional', purpose: 'exact decimals' },
];
