// Writes bundle/: the whole library and the command, self-contained, for an install from the repository's git URL.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { build } from 'rolldown';
import { licenceNotices } from '../build/licences.ts';
import { fromRoot, libraryNames } from '../workspace.ts';

const BUNDLE = fromRoot('bundle');
rmSync(BUNDLE, { recursive: true, force: true });

const { output } = await build({
  input: Object.fromEntries(
    ['index', ...libraryNames()].map((name) => [name, fromRoot(`packages/all/dist/${name}.js`)]),
  ),
  platform: 'node',
  output: { dir: BUNDLE, chunkFileNames: 'chunks/[name]-[hash].js' },
});
writeFileSync(`${BUNDLE}/THIRD-PARTY-LICENSES.txt`, licenceNotices(output));

// The declarations keep their layout, and refer to each other by path where they did by package name.
for (const name of ['all', ...libraryNames()]) {
  const [from, to] = [fromRoot('packages', name, 'dist'), name === 'all' ? BUNDLE : `${BUNDLE}/types/${name}`];
  cpSync(from, to, { recursive: true, filter: (path) => !/\.(js|map)$/.test(path) });
}
for (const name of readdirSync(BUNDLE, { recursive: true, encoding: 'utf8' }).filter((each) =>
  each.endsWith('.d.ts'),
)) {
  const file = `${BUNDLE}/${name}`;
  const types = relative(dirname(file), `${BUNDLE}/types`).replace(/^(?!\.)/, './');
  const text = readFileSync(file, 'utf8').replace(
    /(?<=(?:from |import\()['"])@shellac\/([\w-]+)(?:\/(internal))?/g,
    (_, sibling, entry = 'index') => `${types}/${sibling}/${entry}.js`,
  );
  writeFileSync(file, text.replace(/^\/\/# sourceMappingURL=.*/m, ''));
}

for (const folder of ['bin', 'dist'])
  cpSync(fromRoot('packages/cli', folder), `${BUNDLE}/cli/${folder}`, { recursive: true });
