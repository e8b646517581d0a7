import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { run, scratch, script } from '@shellac/testing';
import { build } from 'rolldown';
import { expect, test } from 'vitest';

const libraries = readdirSync(new URL('../..', import.meta.url)).filter((name) => name !== 'all' && name !== 'cli');

test.each(libraries)('has %s as a namespace and as a subpath', (name) => {
  const namespace = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const code = `import { deepStrictEqual } from 'node:assert';
    import { ${namespace} as whole } from '@shellac/all';
    import * as subpath from '@shellac/all/${name}';
    import * as own from '@shellac/${name}';
    deepStrictEqual([{ ...whole }, { ...subpath }], [{ ...own }, { ...own }]);`;
  expect(script(code)).toEqual({ status: 0, stdout: '', stderr: '' });
});

/** What a module adds to any function that a bundler takes from it, whatever `sideEffects` says. */
async function residueOf(input) {
  const plugins = [{ name: 'keep', transform: (code) => ({ code, moduleSideEffects: true }) }];
  const treeshake = { moduleSideEffects: 'no-external' };
  const entry = `${scratch({ 'entry.js': `import '${input}';` })}/entry.js`;
  const { output } = await build({
    input: entry,
    plugins,
    treeshake,
    external: /^[#@a-z]/,
    write: false,
    output: { minify: true },
  });
  return output[0].code.replace(/import ?["`][^"`]+["`];?/g, '');
}

test.each(libraries)('a bundler that takes nothing from %s is left with nothing', async (name) => {
  const dist = fileURLToPath(new URL(`../../${name}/dist`, import.meta.url));
  for (const file of readdirSync(dist).filter((each) => each.endsWith('.js'))) {
    expect(await residueOf(`${dist}/${file}`)).toBe('');
  }
});

test('a table that is made at the top level would be left', async () => {
  expect(await residueOf(`${scratch({ 'table.js': 'export const table = makeTable();' })}/table.js`)).toContain(
    'makeTable',
  );
});

test('has the executable', () => {
  const executable = fileURLToPath(new URL('../bin/shellac.js', import.meta.url));
  expect(run([executable, 'path_stem', 'a.b']).stdout).toBe('a\n');
});
