import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { scratch } from '@shellac/testing';
import { expect } from 'vitest';
import { fromRoot, readManifest } from '../workspace.ts';

export const tarball = (name) => fromRoot(`artifacts/shellac-${name}.tgz`);

/** The user's own environment, which reaches their registry, without what the script that started us has added. */
export function userEnvironment() {
  const own = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache))|pnpm_|NODE_PATH$|INIT_CWD$)/i.test(name),
  );
  const PATH = process.env.PATH.split(':').filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(own), PATH: [dirname(process.execPath), ...PATH].join(':') };
}

/** A package and the siblings that it needs, at any depth. */
export function withSiblings(name) {
  const siblings = Object.keys(readManifest(fromRoot('packages', name)).dependencies ?? {}).filter((each) =>
    each.startsWith('@shellac/'),
  );
  return [...new Set([name, ...siblings.flatMap((each) => withSiblings(each.slice('@shellac/'.length)))])];
}

/** Installs with npm into an empty project outside the checkout. */
export function install(specs) {
  const project = projectIn(scratch({ 'package.json': '{ "private": true, "type": "module" }' }));
  project.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs);
  return project;
}

/** The means to use what a project has installed. */
export function projectIn(cwd) {
  const env = userEnvironment();
  env.PATH = `${cwd}/node_modules/.bin:${env.PATH}`;
  const run = (program, ...args) => {
    try {
      return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`);
    }
  };
  return {
    cwd,
    run,
    evaluate: (code) => run('node', '--input-type=module', '--eval', code),
    /** Checks `code` under `strict`, declarations included. Node's types are there only if `node` is set. */
    typeCheck(code, { node = true } = {}) {
      const types = node ? { types: ['node'], typeRoots: [fromRoot('node_modules/@types')] } : { types: [] };
      const compilerOptions = {
        strict: true,
        noEmit: true,
        skipDefaultLibCheck: true,
        module: 'nodenext',
        target: 'es2023',
        lib: ['es2023'],
        ...types,
      };
      writeFileSync(`${cwd}/use.ts`, code);
      writeFileSync(`${cwd}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ['use.ts'] }));
      return run(fromRoot('node_modules/.bin/tsc'));
    },
  };
}

export function expectWorkingCommand(project) {
  expect(project.run('shellac', 'report')).toMatch(/Memory/);
  expect(JSON.parse(project.run('shellac', '--json', 'report'))).toBeTypeOf('object');
  for (const load of ['eval "$(shellac init bash)"', 'source shellac']) {
    // The second call could not be answered by a process.
    const code = `${load}; str_snake_case fromBash; _shellac_node=/no/node; echo resident | str_toupper`;
    expect(project.run('bash', '-c', code)).toBe('from_bash\nRESIDENT\n');
  }
}

export const usage = (from) => `import { str, units } from '${from}';
  import { isEmpty } from '${from}/str';
  export const answers: [string, string, boolean] = [str.snakeCase('a'), units.bytesToHuman(1), isEmpty('')];
  // @ts-expect-error
  str.snakeCase(1);`;
