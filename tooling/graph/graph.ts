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
  { from: 'array', to: 'num', reason: 'functional', purpose: 'exact decimals' },
  { from: 'config', to: 'core', reason: 'infrastructure', purpose: 'the dry run' },
  { from: 'config', to: 'fs', reason: 'functional', purpose: 'safe edits, and the INI reader' },
  { from: 'config', to: 'path', reason: 'infrastructure', purpose: 'names that are not UTF-8, and symlink targets' },
  { from: 'crypto', to: 'core', reason: 'infrastructure', purpose: 'requiring openssl, and connecting' },
  { from: 'exec', to: 'core', reason: 'infrastructure', purpose: 'watching over processes, and the dry run' },
  { from: 'exec', to: 'fs', reason: 'functional', purpose: 'safe writes of output' },
  { from: 'exec', to: 'path', reason: 'infrastructure', purpose: 'names that are not UTF-8' },
  { from: 'fs', to: 'core', reason: 'infrastructure', purpose: 'the dry run, and running archivers' },
  { from: 'fs', to: 'path', reason: 'infrastructure', purpose: 'names that are not UTF-8, and symlink targets' },
  { from: 'fs', to: 'time', reason: 'functional', purpose: 'the local time in the names of backups' },
  { from: 'git', to: 'core', reason: 'infrastructure', purpose: 'requiring git' },
  { from: 'json-print', to: 'core', reason: 'infrastructure', purpose: 'finding commands' },
  { from: 'json-print', to: 'num', reason: 'functional', purpose: 'exact decimals' },
  { from: 'line', to: 'core', reason: 'infrastructure', purpose: 'the dry run' },
  { from: 'line', to: 'fs', reason: 'functional', purpose: 'safe writes' },
  { from: 'line', to: 'path', reason: 'infrastructure', purpose: 'names that are not UTF-8' },
  { from: 'net', to: 'core', reason: 'infrastructure', purpose: 'reading under a root, and connecting' },
  { from: 'net', to: 'fs', reason: 'functional', purpose: 'safe writes of downloads' },
  { from: 'script', to: 'core', reason: 'infrastructure', purpose: 'requiring programs and variables' },
  { from: 'script', to: 'exec', reason: 'functional', purpose: 'running programs' },
  { from: 'script', to: 'path', reason: 'infrastructure', purpose: 'names that are not UTF-8' },
  { from: 'script', to: 'time', reason: 'functional', purpose: 'the times of logs and of cron' },
  { from: 'speedrun-editor', to: 'core', reason: 'infrastructure', purpose: 'the dry run' },
  { from: 'speedrun-editor', to: 'fs', reason: 'functional', purpose: 'safe writes' },
  { from: 'speedrun-editor', to: 'line', reason: 'functional', purpose: 'streaming edits' },
  { from: 'speedrun-editor', to: 'path', reason: 'infrastructure', purpose: 'names that are not UTF-8' },
  { from: 'svc', to: 'core', reason: 'infrastructure', purpose: 'requiring systemctl' },
  { from: 'sys', to: 'core', reason: 'infrastructure', purpose: 'reading under a root' },
  { from: 'units', to: 'num', reason: 'functional', purpose: 'exact decimals' },
  { from: 'users', to: 'core', reason: 'infrastructure', purpose: 'reading under a root, and requiring useradd' },
];
