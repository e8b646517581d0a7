import { readFileSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { isRoot, run, scratch, start } from '@shellac/testing';
import { expect, test } from 'vitest';
import { readSessions } from '../docs/session.ts';
import { fencedBlocks } from '../docs/snippets.ts';
import { inBootedSystem } from '../system/boot.ts';
import { fromRoot } from '../workspace.ts';
import { expectWorkingCommand, projectIn, usage, userEnvironment } from './consumer.fixture.ts';

const [, ...sections] = readFileSync(fromRoot('docs/getting-started.md'), 'utf8').split(/^##+ /m);
const blocksOf = Object.fromEntries(sections.map((text) => [text.split('\n')[0], fencedBlocks(text, '')]));
const sessionOf = (...headings) => readSessions(headings.flatMap((heading) => blocksOf[heading]));

const FIRST_STEPS = ['A first script', 'From any shell', 'Finding a function'];
const WAYS = {
  archive: ['On any Linux server', ...FIRST_STEPS],
  deb: ['On Debian or Ubuntu', ...FIRST_STEPS],
  project: ['In a Node project', ...FIRST_STEPS, 'Checking types'],
  git: ['From the git URL', ...FIRST_STEPS],
  single: ['Taking one package'],
};

/** Types those sections in an empty folder, for a user whose `~/shellac` is a clone. */
async function follow(headings, { clone = fromRoot(), PATH = userEnvironment().PATH } = {}) {
  const [HOME, cwd] = [scratch(), scratch()];
  symlinkSync(clone, `${HOME}/shellac`);
  const npm = { npm_config_userconfig: `${homedir()}/.npmrc`, npm_config_cache: `${homedir()}/.npm` };
  const stores = { XDG_DATA_HOME: `${homedir()}/.local/share`, XDG_CACHE_HOME: `${homedir()}/.cache` };
  // A clone has the sources that were built here, so it need not compile them again.
  const built = { TURBO_CACHE_DIR: fromRoot('.turbo/cache') };
  const env = { ...npm, ...stores, ...built, ...userEnvironment(), HOME, PATH };
  const { commands, output } = sessionOf(...headings);
  const { stdout } = await start(['bash', '--norc', '-c', commands], { cwd, env, input: '' }).done;
  expect(stdout).toBe(output);
  return cwd;
}

test('every block of the page is on some way through it', () => {
  const withBlocks = Object.keys(blocksOf).filter((heading) => blocksOf[heading].length > 0);
  expect(new Set(Object.values(WAYS).flat())).toEqual(new Set(withBlocks));
});

test('from the archive', () => follow(WAYS.archive, { PATH: '/usr/bin:/bin' }));
test('in a Node project', () => follow(WAYS.project));
test('with one package', () => follow(WAYS.single));

test.runIf(isRoot)('from the Debian package', async () => {
  const { commands, output } = sessionOf(...WAYS.deb);
  const code = `ln -s ${fromRoot()} ~/shellac; cd "$(mktemp -d)"\n${commands}`;
  expect(await inBootedSystem(['bash', '-c', code], { bare: true })).toEqual({ status: 0, output });
});

test('from the git URL', async () => {
  // A copy of the working tree, so that what is tested need not have been committed.
  const clone = scratch();
  const copy =
    'git -C "$0" ls-files -zco --exclude-standard | tar -C "$0" --null -T - --ignore-failed-read -c | tar -x';
  const commit = 'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm copy';
  expect(run(['sh', '-c', `${copy} && ${commit}`, fromRoot()], { cwd: clone, env: { HOME: homedir() } }).status).toBe(
    0,
  );

  const project = projectIn(await follow(WAYS.git, { clone }));
  expectWorkingCommand(project);
  expect(project.evaluate("import { str } from 'shellac'; console.log(str.kebabCase('aB'))")).toBe('a-b\n');
  project.run('npm', 'pkg', 'set', 'type=module');
  expect(project.typeCheck(usage('shellac'))).toBe('');
});
