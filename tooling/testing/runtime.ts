import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../workspace.ts';

export type Runtime = 'node' | 'bun' | 'deno';

/** The runtime that this code is in. */
export const runtime: Runtime = process.versions.bun ? 'bun' : process.versions.deno ? 'deno' : 'node';

/** The words that run a module in this runtime, as its users would; the module and its arguments follow. */
export const runtimeCommand = {
  node: [process.execPath, '--'],
  bun: [process.execPath, 'run', '--no-install'],
  deno: [process.execPath, 'run', '--allow-all', '--no-lock', '--node-modules-dir=manual'],
}[runtime];

/** Variables that keep Bun from reporting a crash, and Deno from looking for a release. */
export const OFFLINE = { node: {}, bun: { DO_NOT_TRACK: '1' }, deno: { DENO_NO_UPDATE_CHECK: '1' } }[runtime];

/** A folder that goes on the `PATH` of what tests start, so that under Bun and Deno `node` means those. */
export const STAND_IN = fromRoot('node_modules/.cache/stand-in', runtime);

/** The executable gives Node a `--` and a symlink to itself, neither of which Deno understands. */
const LAUNCHER = `#!/bin/sh
if [ "$1" = -- ]; then file=$(readlink -f "$2"); shift 2; set -- "$file" "$@"; fi
exec "\${0%/*}/real/node" "$@"
`;

/** Links `node` to this runtime. Called by that name, both Bun and Deno take Node's arguments. */
export function standInForNode(): void {
  rmSync(STAND_IN, { recursive: true, force: true });
  mkdirSync(join(STAND_IN, 'real'), { recursive: true });
  symlinkSync(process.execPath, join(STAND_IN, 'real/node'));
  writeFileSync(join(STAND_IN, 'node'), LAUNCHER, { mode: 0o755 });
}
