import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { run, script } from '@shellac/testing';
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

test('has the executable', () => {
  const executable = fileURLToPath(new URL('../bin/shellac.js', import.meta.url));
  expect(run([executable, 'path_stem', 'a.b']).stdout).toBe('a\n');
});
