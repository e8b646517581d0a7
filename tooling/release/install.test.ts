import { readdirSync, writeFileSync } from 'node:fs';
import { scratch } from '@shellac/testing';
import { build } from 'rolldown';
import { expect, test } from 'vitest';
import { readExports } from '../docs/exports.ts';
import { fromRoot, libraryNames, packageNames } from '../workspace.ts';
import { browse } from './browser.fixture.ts';
import { expectWorkingCommand, install, tarball, usage, withSiblings } from './consumer.fixture.ts';

const BROWSER_PACKAGES = ['array', 'num', 'str', 'units'];

test.each(libraryNames())('%s works with only the packages that it declares', (name) => {
  const project = install(withSiblings(name).map(tarball));
  expect(readdirSync(`${project.cwd}/node_modules/@shellac`)).toEqual(withSiblings(name).sort());
  const values = readExports(fromRoot('packages', name)).flatMap((each) => (each.isValue ? [each.name] : []));
  expect(project.evaluate(`console.log(Object.keys(await import('@shellac/${name}')).join())`)).toBe(
    `${values.sort()}\n`,
  );
  expect(project.typeCheck(`export * from '@shellac/${name}';`, { node: !BROWSER_PACKAGES.includes(name) })).toBe('');
});

test('the command works by itself, and says what a script that imports the library needs', () => {
  const project = install([tarball('cli')]);
  expectWorkingCommand(project);
  const elsewhere = scratch({ 'plain.ts': 'console.log(1 as number);', 'job.ts': "import '@shellac/str';" });
  expect(project.run('shellac', `${elsewhere}/plain.ts`)).toBe('1\n');
  expect(() => project.run('shellac', `${elsewhere}/job.ts`)).toThrow('install @shellac/all');
});

test('all the tarballs together give the library and the command', () => {
  const project = install(packageNames().map(tarball));
  expectWorkingCommand(project);
  expect(project.evaluate("import { str } from '@shellac/all'; console.log(str.kebabCase('aB'))")).toBe('a-b\n');
  expect(project.typeCheck(usage('@shellac/all'))).toBe('');
  const elsewhere = scratch({ 'job.ts': "import { str } from 'shellac'; console.log(str.kebabCase('aB' as string));" });
  expect(project.run('shellac', `${elsewhere}/job.ts`)).toBe('a-b\n');
});

test('a bundler takes one function and nothing else', async () => {
  const { cwd } = install(packageNames().map(tarball));
  const bundleOf = async (from) => {
    writeFileSync(`${cwd}/entry.js`, `import { isEmpty } from '${from}'; console.log(isEmpty(''));`);
    return (await build({ input: `${cwd}/entry.js`, write: false, output: { minify: true } })).output[0].code;
  };
  const direct = await bundleOf('@shellac/str');
  expect(Buffer.byteLength(direct)).toBeLessThan(300);
  expect(await bundleOf('@shellac/all/str')).toBe(direct);
});

test('the browser packages run in Chromium as they are installed', async () => {
  const { cwd } = install(BROWSER_PACKAGES.map(tarball));
  const imports = Object.fromEntries(
    BROWSER_PACKAGES.map((name) => [`@shellac/${name}`, `/node_modules/@shellac/${name}/dist/index.js`]),
  );
  writeFileSync(
    `${cwd}/index.html`,
    `<script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module">
      ${BROWSER_PACKAGES.map((name) => `import * as ${name} from '@shellac/${name}';`).join('')}
      document.title = [str.toBase64('é'), str.replace('abcd', 'a|abc', '-'), num.calc('0.1 + 0.2'),
        units.bytesToHuman(2240), array.sortNatural(['v10', 'v9'])].join(' ');
    </script>`,
  );
  const { page, problems } = await browse(cwd);
  expect([await page.title(), problems]).toEqual(['w6k= -d 0.3 2.18 KB v9,v10', []]);
});
