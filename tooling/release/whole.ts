import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { build } from 'rolldown';
import { licenceNotices } from '../build/licences.ts';
import { fromRoot, libraryNames } from '../workspace.ts';

/** Writes the whole library and the command, with all that they depend on, to a folder. */
export async function writeWhole(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });

  const { output } = await build({
    input: Object.fromEntries(
      ['index', ...libraryNames()].map((name) => [name, fromRoot(`packages/all/dist/${name}.js`)]),
    ),
    platform: 'node',
    output: { dir: folder, chunkFileNames: 'chunks/[name]-[hash].js' },
  });
  writeFileSync(`${folder}/THIRD-PARTY-LICENSES.txt`, licenceNotices(output));

  // The declarations keep their layout, and refer to each other by path where they did by package name.
  for (const name of ['all', ...libraryNames()]) {
    const [from, to] = [fromRoot('packages', name, 'dist'), name === 'all' ? folder : `${folder}/types/${name}`];
    cpSync(from, to, { recursive: true, filter: (path) => !/\.(js|map)$/.test(path) });
  }
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((each) =>
    each.endsWith('.d.ts'),
  )) {
    const file = `${folder}/${name}`;
    const types = relative(dirname(file), `${folder}/types`).replace(/^(?!\.)/, './');
    const text = readFileSync(file, 'utf8').replace(
      /(?<=(?:from |import\()['"])@shellac\/([\w-]+)(?:\/(internal))?/g,
      (_, sibling, entry = 'index') => `${types}/${sibling}/${entry}.js`,
    );
    writeFileSync(file, text.replace(/^\/\/# sourceMappingURL=.*/m, ''));
  }

  for (const part of ['bin', 'dist'])
    cpSync(fromRoot('packages/cli', part), `${folder}/cli/${part}`, { recursive: true });
}
