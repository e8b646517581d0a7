// Runs the shell-level cases against the built executable: conformance [--via process|bash] [--only REGEX] [PACKAGE...]

import { parseArgs } from 'node:util';
import { namesOf } from '../../packages/cli/src/discovery/catalogue.ts';
import { readCatalogue } from '../catalogue.ts';
import { type Case, holds, readCases } from './cases.ts';
import { checkAll } from './pool.ts';
import { EXECUTABLE, runInSandbox } from './sandbox.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    via: { type: 'string', multiple: true, default: ['process', 'bash'] },
  },
});

const { functions } = readCatalogue();
const names = functions
  .filter(({ bashOnly }) => !bashOnly)
  .flatMap((entry) => namesOf({ ...entry, shadows: undefined }));
const executable = `shellac() { ${EXECUTABLE} "$@"; }`;

/** The bash that makes every command a function, for each way of reaching them. */
const PRELUDES: Record<string, string> = {
  process: [executable, ...names.map((name) => `${name}() { shellac ${name} "$@"; }`)].join('\n'),
  bash: `eval "$(${EXECUTABLE} init bash)"`,
};

async function passes(testCase: Case, via: string): Promise<boolean> {
  const actual = await runInSandbox(`${PRELUDES[via]}\n${testCase.run}\n`);
  if (holds(testCase, actual)) return true;
  const { place, run, fn: _, ...expected } = testCase;
  console.log(
    `FAIL ${place} via ${via}: ${run}\n  expected ${JSON.stringify(expected)}\n  actual   ${JSON.stringify(actual)}`,
  );
  return false;
}

const unknown = values.via.find((via) => !Object.hasOwn(PRELUDES, via));
if (unknown) throw new RangeError(`--via takes process or bash, got ${unknown}`);
const runs = readCases(positionals)
  .filter(({ fn }) => new RegExp(values.only).test(fn))
  .flatMap((testCase) =>
    values.via.filter((via) => via === 'bash' || !testCase.bashOnly).map((via) => ({ testCase, via })),
  );
const queue = runs.filter(({ testCase }) => !testCase.needsRoot || process.geteuid?.() === 0);
await checkAll('conformance', queue, ({ testCase, via }) => passes(testCase, via), runs.length - queue.length);
