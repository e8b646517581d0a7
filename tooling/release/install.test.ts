import { readdirSync, writeFileSync } from 'node:fs';
import { run, scratch } from '@shellac/testing';
import { build } from 'rolldown';
import { expect, test } from 'vitest';
import { readExports } from '../docs/exports.ts';
import { fromRoot, libraryNames, packageNames } from '../workspace.ts';
import { browse } from './browser.fixture.ts';
import { install, tarball, withSiblings } from './consumer.fixture.ts';

const BROWSER_PACKAGES = ['array', 'num', 'str', 'units'];

function expectWorkingCommand(project) {
  expect(project.run('shellac', 'report')).toMatch(/Memory/);
  expect(JSON.parse(project.run('shellac', '--json', 'report'))).toBeTypeOf('object');
  for (const load of ['eval "$(shellac init bash)"', 'source shellac']) {
    // The second call could not be answered by a process.
    const code = `${load}; str_snake_case fromBash; _shellac_node=/no/node; echo resident | str_toupper`;
    expect(project.run('bash', '-c', code)).toBe('from_bash\nRESIDENT\n');
  }
}

const usage = (from) => `import { str, units } from '${from}';
  import { isEmpty } from '${from}/str';
  export const answers: [string, string, boolean] = [str.snakeCase('a'), units.bytesToHuman(1), isEmpty('')];
  // @ts-expect-error
  str.snakeCase(1);`;

test.each(libraryNames())('%s works with only the packages that it declares', (name) => {
  const project = install(withSiblings(name).map(tarball));
  expect(readdirSync(`${project.cwd}/node_modules/@shellac`)).toEqual(withSiblings(name).sort());
  const values = readExports(fromRoot('packages', name)).flatMap((each) => (each.isValue ? [each.name] : []));
  expect(project.evaluate(`console.log(Object.keys(await import('@shellac/${name}')).join())`)).toBe(
    `${values.sort()}\n`,
  );
  expect(project.typeCheck(`export * from '@shellac/${name}';`, { node: !BROWSER_PACKAGES.includes(name) })).toBe('');
});

test('the command works by itself', () => {
  expectWorkingCommand(install([tarball('cli')]));
});

test('all the tarballs together give the library and the command', () => {
  const project = install(packageNames().map(tarball));
  expectWorkingCommand(project);
  expect(project.evaluate("import { str } from '@shellac/all'; console.log(str.kebabCase('aB'))")).toBe('a-b\n');
  expect(project.typeCheck(usage('@shellac/all'))).toBe('');
});

test("the repository's git URL gives the library and the command", () => {
  // A copy of the working tree, so that what is tested need not have been committed.
  const repository = scratch();
  const copy =
    'git -C "$0" ls-files -zco --exclude-standard | tar -C "$0" --null -T - --ignore-failed-read -c | tar -x';
  const commit = 'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm copy';
  expect(
    run(['sh', '-c', `${copy} && ${commit}`, fromRoot()], { cwd: repository, env: { HOME: process.env.HOME } }),
  ).toMatchObject({ status: 0 });

  const project = install([`git+file://${repository}`]);
  expectWorkingCommand(project);
  expect(project.evaluate("import { str } from 'shellac'; console.log(str.kebabCase('aB'))")).toBe('a-b\n');
  expect(project.typeCheck(usage('shellac'))).toBe('');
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
