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

/** The installation's file for an import of shellac's, unless the importer's project has that package. */
export function libraryFile(specifier: string, importer: string, library: string | undefined): string | undefined {
  const [, whole, subpath = 'index', single, name = subpath] = OURS.exec(specifier) ?? [];
  const wanted = whole ?? single;
  if (wanted === undefined || isInstalled(wanted, dirname(importer))) return undefined;
  if (library !== undefined) return existsSync(`${library}/${name}.js`) ? `${library}/${name}.js` : undefined;
  const rule = 'the project or the executable must have it, and @shellac/cli is the command alone';
  throw new Error(`Cannot import ${specifier}: ${rule}; install @shellac/all`);
}

function isInstalled(name: string, folder: string): boolean {
  return (
    existsSync(`${folder}/node_modules/${name}`) || (folder !== dirname(folder) && isInstalled(name, dirname(folder)))
  );
}
