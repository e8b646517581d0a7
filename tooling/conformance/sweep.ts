// Calls every command badly, but those that could reach a host, a process or the system: sweep [REGEX]
import type { Entry } from '../../packages/cli/src/discovery/catalogue.ts';
import { readCatalogue } from '../catalogue.ts';
import { checkAll } from './pool.ts';
import { EXECUTABLE, runInSandbox } from './sandbox.ts';

/** The later ones reach a FILE that is not the first operand. */
const CALLS = ['', "''", '--', '-x', 'folder', 'missing', '1 folder', '1 missing', '1 folder missing'];

/** It runs until it is killed, whatever it is given. */
const ENDLESS = ['text_spinner'];

/** A stack, or a fault of our own that has been printed as if it were the caller's. */
const CRASH =
  /^\s+at |Cannot read properties|is not (a function|iterable|defined)|\[object \w+\]|\bERR_[A-Z]|\bReceived |\b(undefined|NaN)\b/m;

function script({ name, bashOnly, hasResult }: Entry, operands: string): string {
  // A bash function may end its shell, or leave it something to do on the way out.
  const call = bashOnly
    ? `eval "$(${EXECUTABLE} init bash)"; ${name} ${operands}`
    : `${EXECUTABLE} ${name} ${operands}`;
  const asJson = hasResult && operands === '' ? `${EXECUTABLE} --json ${name} | jq empty || echo undefined` : '';
  return `export EDITOR=true; mkdir folder\n${call}\nstatus=$?\n${asJson}\nexit "$status"\n`;
}

async function survives({ entry, operands }: { entry: Entry; operands: string }): Promise<boolean> {
  const outcome = await runInSandbox(script(entry, operands));
  // Bash names its own script and line when it refuses something that we have had it do.
  const crashed = CRASH.test(outcome.stdout + outcome.stderr) || /init\.bash: line/.test(outcome.stderr);
  if (outcome.status !== null && !crashed) return true;
  console.log(`FAIL ${entry.name} ${operands}\n  ${JSON.stringify(outcome).slice(0, 400)}`);
  return false;
}

const calls = readCatalogue()
  .functions.filter(
    ({ name, touches }) => !touches && !ENDLESS.includes(name) && new RegExp(process.argv[2] ?? '').test(name),
  )
  .flatMap((entry) => CALLS.map((operands) => ({ entry, operands })));
await checkAll('sweep', calls, survives);
