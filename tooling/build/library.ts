// Builds the package in the current folder: refuses undocumented exports, then compiles `src` to `dist`.
import { rmSync } from 'node:fs';
import { documentationProblems, readExports } from '../docs/exports.ts';
import { exitOnProblems } from '../workspace.ts';
import { writeDeclarations } from './compiler.ts';
import { writeJavaScript } from './javascript.ts';

exitOnProblems(documentationProblems(readExports('.')));
rmSync('dist', { recursive: true, force: true });

await writeJavaScript('.');
exitOnProblems(writeDeclarations());
