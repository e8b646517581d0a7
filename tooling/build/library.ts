// Builds the package in the current folder: refuses undocumented exports, then compiles `src` to `dist`.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { documentationProblems, readExports } from '../docs/exports.ts';
import { exitOnProblems } from '../workspace.ts';
import { writeJavaScript } from './javascript.ts';

exitOnProblems(documentationProblems(readExports('.')));
rmSync('dist', { recursive: true, force: true });

await writeJavaScript('.');
process.exitCode = spawnSync('tsc', ['--emitDeclarationOnly'], { stdio: 'inherit' }).status ?? 1;
