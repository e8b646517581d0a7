// Builds the package in the current folder: refuses undocumented exports, then compiles `src` to `dist`.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { documentationProblems, readExports } from '../docs/exports.ts';
import { exitOnProblems, readManifest } from '../workspace.ts';

if (readManifest('.').name !== '@shellac/all') exitOnProblems(documentationProblems(readExports('.')));
rmSync('dist', { recursive: true, force: true });
process.exitCode = spawnSync('tsc', { stdio: 'inherit' }).status ?? 1;
