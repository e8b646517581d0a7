// Builds the package in the current folder: refuses undocumented exports, then compiles `src` to `dist`.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { build } from 'rolldown';
import { documentationProblems, readExports } from '../docs/exports.ts';
import { exitOnProblems } from '../workspace.ts';

exitOnProblems(documentationProblems(readExports('.')));
rmSync('dist', { recursive: true, force: true });

// One file, because Node spends longer finding and opening a module than running it. A bundler can still take a single
// function from it, as long as no top-level statement has an effect. What `internal.ts` shares with it is a chunk.
await build({
  input: ['src/index.ts', 'src/internal.ts'].filter((entry) => existsSync(entry)),
  external: (id, importer) => importer !== undefined && /^[^./]/.test(id),
  platform: 'neutral',
  output: {
    dir: 'dist',
    chunkFileNames: 'shared.js',
    minifyInternalExports: false,
    sourcemap: true,
    sourcemapExcludeSources: true,
    comments: { jsdoc: false },
  },
});
process.exitCode = spawnSync('tsc', ['--emitDeclarationOnly'], { stdio: 'inherit' }).status ?? 1;
