import { existsSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { fromRoot } from '../workspace.ts';

const hasInternal = (folder: string): boolean => existsSync(`${folder}/src/internal.ts`);

/** Leaves other packages out, and takes all that is needed of a sibling from its one file. */
const siblings: Plugin = {
  name: 'siblings',
  resolveId(id, importer) {
    if (importer === undefined || /^[./]/.test(id)) return undefined;
    const [, name] = /^@shellac\/([^/]+)$/.exec(id) ?? [];
    return { id: name && hasInternal(fromRoot('packages', name)) ? `${id}/internal` : id, external: true };
  },
};

/**
 * Compiles a package to one file, because Node spends longer finding and opening a module than running it. A bundler can
 * still take a single function from it, as long as no top-level statement has an effect. If the package has an
 * `internal.ts`, that file is `internal.js`, and `index.js` picks the public names from it.
 */
export async function writeJavaScript(folder: string): Promise<void> {
  const [index, internal] = [resolve(folder, 'src/index.ts'), resolve(folder, 'src/internal.ts')];
  const options = { plugins: [siblings], platform: 'neutral' as const };
  const output = { dir: `${folder}/dist`, sourcemap: true, sourcemapExcludeSources: true, comments: { jsdoc: false } };
  const [{ exports }] = (await build({ ...options, input: index, output, write: !hasInternal(folder) })).output;
  if (!hasInternal(folder)) return;
  const withPublic: Plugin = {
    name: 'public',
    transform: (code, id) => (id === internal ? { code: `${code}export * from './index.ts';`, map: null } : undefined),
  };
  await build({ ...options, plugins: [siblings, withPublic], input: internal, output });
  writeFileSync(`${folder}/dist/index.js`, `export { ${exports.join(', ')} } from './internal.js';\n`);
}
