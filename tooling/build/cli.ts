// Builds the `shellac` command: one CommonJS bundle for each section of commands, and the tables that find them.
import { copyFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build, type OutputAsset, type OutputChunk, type RolldownOutput } from 'rolldown';
import type { Section } from '../../packages/cli/src/command/declaration.ts';
import { type Catalogue, type Entry, entryOf, namesOf, TOOLS } from '../../packages/cli/src/discovery/catalogue.ts';
import { readExports } from '../docs/exports.ts';
import { exitOnProblems, fromRoot, libraryNames, readManifest } from '../workspace.ts';
import { writeBash } from './bash.ts';
import { writeBytecode } from './bytecode.ts';
import './generated.ts';
import { licenceNotices } from './licences.ts';

const fromCli = (...parts: string[]): string => fromRoot('packages/cli', ...parts);
const chunkOf = ({ module, section }: Entry): string => `${module}.${section}`;

/** The parsers that are loaded only when their format is met. Each is a bundle of its own, so that this stays so. */
const PARSERS = {
  'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
  sucrase: fromCli('src/file/sucrase.mjs'),
  'toml-eslint-parser': 'toml-eslint-parser',
  yaml: 'yaml',
};

function parserFile(id: string): { id: string; external: true } | undefined {
  const [name = ''] = id.split('/');
  return Object.hasOwn(PARSERS, name) ? { id: `./${name}.cjs`, external: true } : undefined;
}

async function readEntries(module: string): Promise<Entry[]> {
  const exports = module === TOOLS ? [] : readExports(fromRoot('packages', module));
  const entries: Entry[] = [];
  for (const file of readdirSync(fromCli('src/commands', module)).filter((name) => /^[^.]+\.ts$/.test(name))) {
    const declared: Section | undefined = (await import(fromCli('src/commands', module, file))).default;
    for (const [name, command] of Object.entries(declared?.commands ?? {})) {
      const signatures = exports.filter(({ commands }) => commands.includes(name)).flatMap((each) => each.signatures);
      entries.push(
        entryOf(name, command, { module, section: file.slice(0, -3), signatures, includes: declared?.includes ?? [] }),
      );
    }
  }
  return entries;
}

function indexOf(entries: readonly Entry[]): string {
  const names = entries.flatMap(namesOf);
  exitOnProblems(
    names.filter((name, at) => names.indexOf(name) !== at).map((name) => `Two commands are named ${name}`),
  );
  const lines = entries.flatMap((entry) =>
    namesOf(entry).map((name) => `${name} ${chunkOf(entry)}${name === entry.name ? '' : ` ${entry.name}`}`),
  );
  return `\n${lines.join('\n')}\n`;
}

/**
 * Writes one entry with all that it imports. Entries share no chunk, because
 * each file that Node opens adds 1% to the start-up time; so no class can be recognised by `instanceof` across two.
 */
async function bundle(name: string, source: string): Promise<RolldownOutput['output']> {
  const { output } = await build({
    input: { [name]: source },
    plugins: Object.hasOwn(PARSERS, name) ? [] : [{ name: 'parsers', resolveId: parserFile }],
    platform: 'node',
    tsconfig: fromRoot('tooling/tsconfig.json'),
    external: ['./catalogue.json', './hooks.program.cjs'],
    transform: { define: { COMMAND_INDEX: JSON.stringify(index) } },
    // The catalogue lies beside the bundles, wherever the source that requires it is.
    makeAbsoluteExternalsRelative: false,
    // A dependency whose exports are unused is left out, even if it builds a table when it is loaded.
    treeshake: { moduleSideEffects: (id, isExternal) => !isExternal && !id.includes('/node_modules/') },
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
    output: {
      dir: fromCli('dist'),
      format: 'cjs',
      exports: 'named',
      strict: true,
      comments: false,
      dynamicImportInCjs: false,
      entryFileNames: '[name].cjs',
      chunkFileNames: `${name}.[name].cjs`,
    },
  });
  return output;
}

const modules = readdirSync(fromCli('src/commands')).filter((name) => libraryNames().includes(name));
const catalogue: Catalogue = {
  version: readManifest(fromCli()).version,
  modules: modules.sort().map((name) => ({ name, summary: readManifest(fromRoot('packages', name)).description })),
  functions: (await Promise.all(modules.map(readEntries))).flat().sort((a, b) => (a.name < b.name ? -1 : 1)),
  tools: await readEntries(TOOLS),
};
const entries = [...catalogue.functions, ...catalogue.tools];
// The executable is named `shellac` too, and must not take itself for a symlink to that bash function.
const index = indexOf(entries.filter(({ name }) => name !== 'shellac'));

rmSync(fromCli('dist'), { recursive: true, force: true });
const sections = new Map(entries.map((entry) => [chunkOf(entry), `commands/${entry.module}/${entry.section}.ts`]));
const bundled: (OutputChunk | OutputAsset)[] = [];
const programs = {
  main: 'main.ts',
  call: 'bash/call.ts',
  resident: 'resident/main.ts',
  launcher: 'launcher.ts',
  hooks: 'file/hooks.ts',
};
for (const [name, source] of sections) bundled.push(...(await bundle(name, fromCli('src', source))));
for (const [name, source] of Object.entries(programs))
  bundled.push(...(await bundle(`${name}.program`, fromCli('src', source))));
const { resolve } = createRequire(import.meta.url);
const paths = [fromRoot('packages/config'), fromCli()];
for (const [name, id] of Object.entries(PARSERS)) bundled.push(...(await bundle(name, resolve(id, { paths }))));
writeBytecode(fromCli('dist'));
for (const name of Object.keys(programs)) await bundle(name, fromCli('src/loader.ts'));
copyFileSync(fromCli('src/file/hooks.mjs'), fromCli('dist/hooks.mjs'));
writeBash(catalogue.functions);
writeFileSync(fromCli('dist/catalogue.json'), JSON.stringify(catalogue));
writeFileSync(fromCli('dist/THIRD-PARTY-LICENSES.txt'), licenceNotices(bundled));
