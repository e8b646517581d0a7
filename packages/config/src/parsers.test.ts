import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { enterScratch, run, runtime, scratch, script } from '@shellac/testing';
import { build } from 'rolldown';
import { expect, test } from 'vitest';

const FILES = { 'f.env': 'a=1', 'f.json': '{"a": 2}', 'f.toml': 'a = 3', 'f.yaml': 'a: 4' };

test.skipIf(runtime !== 'node')('a parser is loaded only for its own format', () => {
  const code = `import { createRequire } from 'node:module';
    import { get } from '@shellac/config';
    for (const file of process.argv.slice(2)) {
      get(file, 'a');
      const loaded = Object.keys(createRequire(import.meta.url).cache).join();
      console.log(['jsonc-parser', 'toml-eslint-parser', 'yaml'].filter((name) => loaded.includes('/' + name + '/')).length);
    }`;
  expect(script(code, { cwd: scratch(FILES), args: Object.keys(FILES) }).stdout).toBe('0\n1\n2\n3\n');
});

const BUNDLERS = {
  rolldown: (input, file, format) => build({ input, platform: 'node', output: { file, format } }),
  esbuild(input, outfile, format) {
    const esbuild = createRequire(createRequire(import.meta.url).resolve('tsx'))('esbuild');
    return esbuild.build({ entryPoints: [input], bundle: true, platform: 'node', outfile, format });
  },
};

test.skipIf(runtime !== 'node').each([
  ['rolldown', 'esm', 'out.mjs'],
  ['rolldown', 'cjs', 'out.cjs'],
  ['esbuild', 'esm', 'out.mjs'],
])('a bundle that %s writes as %s has every parser', async (bundler, format, file) => {
  const entry = `import { get } from '${fileURLToPath(new URL('../dist/index.js', import.meta.url))}';
    console.log(process.argv.slice(2).map((file) => get(file, 'a')).join());`;
  const folder = enterScratch({ ...FILES, 'entry.js': entry });
  await BUNDLERS[bundler](`${folder}/entry.js`, `${folder}/${file}`, format);
  expect(run(['node', file, ...Object.keys(FILES), ...Object.keys(FILES)])).toEqual({
    status: 0,
    stdout: '1,2,3,4,1,2,3,4\n',
    stderr: '',
  });
});
