// Runs the shell-level cases against the built executable: conformance [--only REGEX] [PACKAGE...]
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { type Catalogue, namesOf } from '../../packages/cli/src/discovery/catalogue.ts';
import { fromRoot } from '../workspace.ts';
import { holds, readCases } from './cases.ts';
import { runInSandbox } from './sandbox.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' } },
});

const { functions }: Catalogue = JSON.parse(readFileSync(fromRoot('packages/cli/dist/catalogue.json'), 'utf8'));
const prelude = [
  `shellac() { '${fromRoot('packages/cli/bin/shellac.js').replaceAll("'", `'\\''`)}' "$@"; }`,
  ...functions
    .flatMap((entry) => namesOf({ ...entry, shadows: undefined }))
    .map((name) => `${name}() { shellac ${name} "$@"; }`),
].join('\n');

const cases = readCases(positionals).filter(({ fn }) => new RegExp(values.only).test(fn));
const queue = cases.filter(({ bashOnly, needsRoot }) => !bashOnly && (!needsRoot || process.geteuid?.() === 0));
const tally = { passed: 0, failed: 0, skipped: cases.length - queue.length };

async function work(): Promise<void> {
  for (let next = queue.shift(); next; next = queue.shift()) {
    const actual = await runInSandbox(`${prelude}\n${next.run}\n`);
    const { place, run, fn: _, ...expected } = next;
    const passed = holds(next, actual);
    tally[passed ? 'passed' : 'failed']++;
    if (!passed)
      console.log(
        `FAIL ${place}  ${run}\n  expected ${JSON.stringify(expected)}\n  actual   ${JSON.stringify(actual)}`,
      );
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
console.log(`conformance: ${tally.passed} passed, ${tally.failed} failed, ${tally.skipped} skipped`);
process.exitCode = tally.failed > 0 || tally.passed === 0 ? 1 : 0;
