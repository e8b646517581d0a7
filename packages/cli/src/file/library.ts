import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const OURS = /^(?:(@shellac\/all|shellac)(?:\/([\w-]+))?|(@shellac\/([\w-]+)))$/;

/** The folder in which this installation has `index.js` and a file for each package, unless it is the command alone. */
export function findLibrary(): string | undefined {
  const executable = realpathSync(process.argv[1] as string);
  // That of @shellac/all, reached from its own executable or from its sibling's, and that of a self-contained bundle.
  return [resolve(executable, '../../dist'), resolve(__dirname, '../../all/dist'), resolve(__dirname, '../..')].find(
    (folder) => existsSync(`${folder}/speedrun-editor.js`),
  );
}

/** The file for an import of shellac's that the importer's project lacks: that of its @shellac/all, or else ours. */
export function libraryFile(specifier: string, importer: string, library: string | undefined): string | undefined {
  const [, whole, subpath = 'index', single, name = subpath] = OURS.exec(specifier) ?? [];
  const wanted = whole ?? single;
  if (wanted === undefined || installed(wanted, dirname(importer))) return undefined;
  const folder = installed('@shellac/all/dist', dirname(importer)) ?? library;
  if (folder !== undefined)
    return existsSync(`${folder}/${name}.js`) ? realpathSync(`${folder}/${name}.js`) : undefined;
  const rule = 'the project or the executable must have it, and @shellac/cli is the command alone';
  throw new Error(`Cannot import ${specifier}: ${rule}; install @shellac/all`);
}

function installed(name: string, folder: string): string | undefined {
  const path = `${folder}/node_modules/${name}`;
  if (existsSync(path)) return path;
  return folder === dirname(folder) ? undefined : installed(name, dirname(folder));
}
