import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { run, scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { runtimeName } from './bytecode.ts';

const CLI = new URL('..', import.meta.url).pathname;
const isOwnBuild = existsSync(`${CLI}dist/bytecode/${runtimeName()}`);

/** The command with one section, whose source no longer says what its bytecode does. */
function altered(isWanted) {
  const folder = scratch();
  const filter = (path) => /(dist|bytecode(\/v\d.*)?|\/main\..*|str\.case\.cjs)$/.test(path) && isWanted(path);
  cpSync(`${CLI}dist`, folder, { recursive: true, filter });
  const section = `${folder}/str.case.cjs`;
  writeFileSync(section, readFileSync(section, 'utf8').replaceAll('toUpperCase', 'toLowerCase'));
  return (...flags) => run([process.execPath, ...flags, `${folder}/main.cjs`, 'str_toupper', 'aB']).stdout;
}

test.runIf(isOwnBuild)('the Node that built the command runs its bytecode, unless V8 is set up otherwise', () => {
  const call = altered(() => true);
  expect([call(), call('--no-opt')]).toEqual(['AB\n', 'ab\n']);
});

test('without bytecode, the source is run', () => {
  expect(altered((path) => !path.endsWith('bytecode'))()).toBe('ab\n');
});
