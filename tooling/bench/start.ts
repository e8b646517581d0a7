import { dirname } from 'node:path';
import { word } from '../../packages/cli/src/bash/quote.ts';
import { fromRoot, libraryNames } from '../workspace.ts';
import { type Contest, OwnTime } from './contest.ts';
import { ENV, loopingShell, output, SHELLAC, shell } from './programs.ts';
import { sample } from './samples.ts';

/** A typical call of each package. Those of git and svc include starting another program. */
const CALLS = [
  'array_dedup a b a',
  'config_get name package.json',
  'is_command sh',
  'uuid_v4',
  'fs_file_size package.json',
  'git_is_repo',
  'json_auto count 12',
  'line_count package.json',
  'net_cidr_to_mask 20',
  'num_sum 1 2 3',
  'path_stem a/b.c',
  'log_debug hidden',
  'lncount package.json',
  'str_is_int 42',
  'svc_start nginx',
  'sys_mem_total',
  'text_bold hello',
  'bytes_to_human 2240',
  'user_uid root',
];

const FUNCTION_CALLS = ['str_snake_case helloWorld', 'json_auto count 12', 'sys_mem_total', 'uuid_v4'];

/** Each trivial test, and the body of the function that a script would write in its place. */
const TRIVIAL_TESTS = {
  'str_is_int 42': '[[ $1 =~ ^-?[0-9]+$ ]]',
  "str_is_empty ''": '[[ -z $1 ]]',
  'path_is_file package.json': '[[ -f $1 ]]',
};

/** The two sides do different work, so there is nothing to compare but that both succeed. */
const done = (side: () => unknown) => () => void side();
const bareNode = done(() => output(['node', '-e', '0']));

export const startUp: Contest[] = CALLS.map((call) => ({
  work: `\`shellac ${call}\``,
  peer: '`node -e 0`',
  target: 1.25,
  rounds: 101,
  prepare() {
    // The benchmark must not start a real service.
    const env = call.startsWith('svc_')
      ? { PATH: `${dirname(sample('systemctl', () => ['#!/bin/sh\n'], 0o755))}:${ENV.PATH}` }
      : {};
    return { ours: done(() => output([SHELLAC, ...call.split(' ')], env)), theirs: bareNode };
  },
}));

/** zx cannot run TypeScript on Node 20, so it is given the same script without its type. */
export const scriptStart: Contest[] = [
  { peer: 'zx', file: 'job.mjs', program: 'zx/build/cli.js' },
  { peer: 'tsx', file: 'job.ts', program: 'tsx/dist/cli.mjs' },
].map(({ peer, file, program }) => ({
  work: '`shellac job.ts`',
  peer,
  target: 1,
  rounds: 21,
  prepare() {
    const job = (name: string) =>
      sample(name, () => [`const n${name.endsWith('.ts') ? ': number' : ''} = 1; console.log(n);`]);
    return {
      ours: () => output([SHELLAC, job('job.ts')]),
      theirs: () => output(['node', fromRoot('node_modules', program), job(file)]),
    };
  },
}));

export const bashFunctions: Contest[] = [
  ...Object.entries(TRIVIAL_TESTS).map(([call, body]) =>
    inLoop(call, call.replace(/\w+/, 'own'), {
      peer: `a function of \`${body}\``,
      target: 2,
      repeats: 10_000,
      setup: `own() { ${body}; }; hidden() { for text in "$BASH_COMMAND"; do [[ -o xtrace ]]; done 2>&-; ${body}; }`,
      floor: call.replace(/\w+/, 'hidden'),
    }),
  ),
  ...FUNCTION_CALLS.map((call) =>
    inLoop(call, '/usr/bin/basename a/b', { peer: '`/usr/bin/basename`', target: 1 / 5, repeats: 1000 }),
  ),
  inLoop('config_get engines.node package.json', 'jq -r .engines.node package.json', {
    work: '`config_get` of a `package.json` in a bash loop',
    peer: '`jq`',
    target: 1 / 5,
    repeats: 100,
  }),
  inLoop('git_current_branch', 'git branch --show-current', {
    target: 2,
    repeats: 100,
    // The checkout may be on no branch, or no repository at all.
    setup: 'script_temp_dir folder; cd "$folder"; git init --quiet',
  }),
  inLoop('var_capture x str_snake_case helloWorld', 'x=$(str_snake_case helloWorld)', { target: 1 / 2, repeats: 100 }),
  {
    work: '`init bash` and one call',
    peer: '`node -e 0`',
    target: 1.8,
    rounds: 51,
    prepare: () => ({
      ours: done(() => shell('eval "$(shellac init bash)"; str_snake_case helloWorld')),
      theirs: bareNode,
      floor: done(() => shell('eval "$(shellac init bash)"; node -e 0')),
    }),
  },
];

/** A contest between two commands of one bash, which has the functions and has run `setup`. */
function inLoop(
  ours: string,
  theirs: string,
  {
    setup = '',
    floor,
    ...contest
  }: Partial<Contest> & { target: number; repeats: number; setup?: string; floor?: string },
): Contest {
  return {
    work: `\`${ours}\` in a bash loop`,
    peer: `\`${theirs}\``,
    rounds: 9,
    ...contest,
    prepare() {
      const loop = loopingShell(contest.repeats, `cd ${word(fromRoot())}; ${setup}`);
      return {
        ours: () => loop(ours),
        theirs: () => loop(theirs),
        floor: floor === undefined ? undefined : () => loop(floor),
      };
    },
  };
}

/** Each side reports how long its own `import` took, since Node's start is the same for both. */
export const imports: Contest[] = libraryNames().map((name) => ({
  work: `importing \`@shellac/${name}\``,
  peer: 'importing zx',
  target: 1 / 5,
  rounds: 15,
  prepare() {
    const importing = (specifier: string) => () => {
      const code = `const start = performance.now(); await import('${specifier}'); console.log(performance.now() - start);`;
      const file = sample(`import-${specifier.replace(/\W/g, '')}.mjs`, () => [code]);
      return new OwnTime(Number(output(['node', file])));
    };
    return {
      ours: importing(fromRoot('packages', name, 'dist/index.js')),
      theirs: importing(import.meta.resolve('zx')),
    };
  },
}));
