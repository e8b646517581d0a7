// Calls every command badly, but those that could reach a host, a process or the system: sweep [REGEX]
import type { Entry } from '../../packages/cli/src/discovery/catalogue.ts';
import { readCatalogue } from '../catalogue.ts';
import type { Outcome } from './cases.ts';
import { checkAll } from './pool.ts';
import { EXECUTABLE, runInSandbox } from './sandbox.ts';

/** The later ones reach a FILE that is not the first operand. */
const CALLS = ['', "''", '--', '-x', 'folder', 'missing', '1 folder', '1 missing', '1 folder missing'];

/** It runs until it is killed, whatever it is given. */
const ENDLESS = ['text_spinner'];

/** A stack, or a fault of our own that has been printed as if it were the caller's. */
const CRASH =
  /^\s+at .*:\d|Cannot read properties|is not (a function|iterable|defined)|\[object \w+\]|\bERR_[A-Z]|\bReceived |\b(undefined|NaN)\b/m;

/** What the script of all a command's calls prints if none of them has ended it. */
const END = 'all calls have returned';

/** A bash function may end its shell, or leave it something to do on the way out. */
function script({ name, hasResult }: Entry, calls: readonly string[]): string {
  return [
    `export EDITOR=true; eval "$(${EXECUTABLE} init bash)"`,
    hasResult && calls.includes('') ? `${EXECUTABLE} --json ${name} | jq empty || echo undefined` : '',
    ...calls.map((operands, at) => `mkdir -p ${at}/folder; (cd ${at}; ${name} ${operands})`),
    `echo ${END}`,
  ].join('\n');
}

function crashed({ status, stdout, stderr }: Outcome): boolean {
  // Bash names its own script and line when it refuses something that we have had it do.
  return status === null || CRASH.test(stdout + stderr) || /\.bash: line/.test(stderr);
}

/** The calls share one shell and its helper. Only if that goes wrong does each get its own. */
async function survives(entry: Entry): Promise<boolean> {
  const together = await runInSandbox(script(entry, CALLS));
  if (!crashed(together) && together.stdout.includes(END)) return true;
  const outcomes = new Map([['(all calls)', together]]);
  for (const operands of CALLS) outcomes.set(operands, await runInSandbox(script(entry, [operands])));
  const failures = [...outcomes].filter(([, outcome]) => crashed(outcome));
  for (const [operands, outcome] of failures)
    console.log(`FAIL ${entry.name} ${operands}\n  ${JSON.stringify(outcome).slice(0, 400)}`);
  return failures.length === 0;
}

const entries = readCatalogue().functions.filter(
  ({ name, touches }) => !touches && !ENDLESS.includes(name) && new RegExp(process.argv[2] ?? '').test(name),
);
await checkAll('sweep', entries, survives);
