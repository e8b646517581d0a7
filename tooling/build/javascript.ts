import { writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { fromRoot, readManifest } from '../workspace.ts';

/** Most of fs is of no use to its siblings, which load only what its `internal.ts` reaches. */
const SPLIT = ['fs'];

const hasInternal = (name: string): boolean => './internal' in readManifest(fromRoot('packages', name)).exports;
const isAllInternal = (name: string): boolean => hasInternal(name) && !SPLIT.includes(name);

/** Leaves other packages out, and takes all that is needed of a sibling from one file. */
const siblings: Plugin = {
  name: 'siblings',
  resolveId(id, importer) {
    if (importer === undefined || /^[./]/.test(id)) return undefined;
    const [, name] = /^@shellac\/([^/]+)$/.exec(id) ?? [];
    return { id: name && isAllInternal(name) ? `${id}/internal` : id, external: true };
  },
};

/**
 * To import one of its own modules, Node reads every export, which for `node:fs` loads all of its streams. This takes
 * only the exports that are used.
 */
const builtins: Plugin = {
  name: 'builtins',
  resolveId: (id) => (id.startsWith('node:') ? `\0${id}` : undefined),
  load(id) {
    if (!id.startsWith('\0node:')) return undefined;
    const name = id.slice(1);
    const exports = Object.keys(process.getBuiltinModule(name) as object);
    return `const builtin = /* @__PURE__ */ process.getBuiltinModule('${name}');
      ${exports.map((key) => `export const ${key} = /* @__PURE__ */ Reflect.get(builtin, '${key}');`).join('')}`;
  },
};

/**
 * Compiles a package to one file, because Node spends longer finding and opening a module than running it. A bundler can
 * still take a single function from it, as long as no top-level statement has an effect. If the package exports
 * `internal`, that file is `internal.js`, and `index.js` picks the public names from it.
 */
export async function writeJavaScript(folder: string): Promise<void> {
  const name = basename(resolve(folder));
  const [index, internal] = [resolve(folder, 'src/index.ts'), resolve(folder, 'src/internal.ts')];
  const plugins = [builtins, siblings];
  const options = { plugins, platform: 'neutral', preserveEntrySignatures: 'allow-extension' } as const;
  const output = {
    dir: `${folder}/dist`,
    sourcemap: true,
    sourcemapExcludeSources: true,
    minifyInternalExports: false,
    comments: { jsdoc: false },
  };
  if (!isAllInternal(name)) {
    const codeSplitting = { groups: [{ name: 'internal', test: (id: string) => id === internal }] };
    await build({
      ...options,
      input: hasInternal(name) ? [index, internal] : index,
      output: { ...output, codeSplitting },
    });
    return;
  }
  const [{ exports }] = (await build({ ...options, input: index, output, write: false })).output;
  const withPublic: Plugin = {
    name: 'public',
    transform: (code, id) => (id === internal ? { code: `${code}export * from './index.ts';`, map: null } : undefined),
  };
  await build({ ...options, plugins: [...plugins, withPublic], input: internal, output });
  writeFileSync(`${folder}/dist/index.js`, `export { ${exports.join(', ')} } from './internal.js';\n`);
}
