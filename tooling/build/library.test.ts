import { scratch } from '@shellac/testing';
import { build } from 'rolldown';
import { expect, test } from 'vitest';
import { fromRoot } from '../workspace.ts';

test('a bundle holds only what it imports of a package', async () => {
  const folder = scratch({
    'main.js': `import { isEmpty } from '@shellac/str'; console.log(isEmpty(location.hash));`,
    'node_modules/@shellac/str': { link: fromRoot('packages/str') },
  });
  const { output } = await build({ input: `${folder}/main.js`, write: false, output: { minify: true } });
  expect(output[0].imports).toEqual([]);
  expect(output[0].code.length).toBeLessThan(300);
});
