// Runs the shell-level cases against the built executable: conformance [--via process|bash] [--only REGEX] [PACKAGE...]

import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { word } from '../../packages/cli/src/bash/quote.ts';
import { namesOf } from '../../packages/cli/src/discovery/catalogue.ts';
import { readCatalogue } from '../catalogue.ts';
import { fromRoot } from '../workspace.ts';
import { type Case, holds, readCases } from './cases.ts';
import { runInSandbox } from './sandbox.ts';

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
const executable = `shellac() { ${word(fromRoot('packages/cli/bin/shellac.js'))} "$@"; }`;

/** The bash that makes every command a function, for each way of reaching them. */
const PRELUDES: Record<string, string> = {
  process: [executable, ...names.map((name) => `${name}() { shellac ${name} "$@"; }`)].join('\n'),
  bash: `${executable}\neval "$(shellac init bash)"`,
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
const tally = { passed: 0, failed: 0, skipped: runs.length - queue.length };

async function work(): Promise<void> {
  for (let next = queue.shift(); next; next = queue.shift())
    tally[(await passes(next.testCase, next.via)) ? 'passed' : 'failed']++;
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
console.log(`conformance: ${tally.passed} passed, ${tally.failed} failed, ${tally.skipped} skipped`);
process.exitCode = tally.failed > 0 || tally.passed === 0 ? 1 : 0;
