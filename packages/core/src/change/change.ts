import { print, report, warnOnce } from '../output/output.ts';
import { conceal } from '../output/secrets.ts';
import { checkNotEnding } from '../process/ending.ts';
import { isOn, parseSwitch } from '../system/variables.ts';

/** Options of every function that changes something. */
export interface ChangeOptions {
  /** Says on stderr what would change, and changes nothing. The default is whether `SHELLAC_DRY_RUN` is switched on. */
  dryRun?: boolean | undefined;
}

/** The pid of a process that a dry run did not start: one more than the highest, so a signal to it reaches nobody. */
export const NO_PID = 2 ** 22;

const SWITCH = 'SHELLAC_DRY_RUN';

/** The switch that holds back programs alone. */
const PROGRAM_SWITCH = 'DRY_RUN';

/**
 * The gate that every change passes. It calls `make` and gives its result, or in a dry run writes `[DRY-RUN] ACTION` on
 * stderr and gives `undefined`. Use it for a step of your own that shellac has no function for.
 *
 * @param action - What is to be done, as an order: `restart nginx`. A function is called only in a dry run, and may give
 * further lines, such as a diff.
 * @example
 * ```ts
 * change('flush the cache', {}, () => 'flushed'); // => 'flushed'
 * change('flush the cache', { dryRun: true }, () => 'flushed'); // => undefined
 * ```
 */
export function change<T>(action: string | (() => string), options: ChangeOptions, make: () => T): T | undefined {
  checkNotEnding();
  if (isDryRun(options)) return void report(notice(typeof action === 'string' ? action : action()));
  if (options.dryRun === undefined && isOn(PROGRAM_SWITCH)) {
    const warning = `${PROGRAM_SWITCH} holds back only programs, so this change is real. ${SWITCH}=1 holds back all.`;
    warnOnce(PROGRAM_SWITCH, warning);
  }
  return make();
}

/**
 * Tells whether {@link change} would hold a change back.
 *
 * @throws TypeError if `SHELLAC_DRY_RUN` is neither on nor off, since a misspelt `yes` must not change a machine.
 * @example
 * ```ts
 * isDryRun(); // e.g. false
 * isDryRun({ dryRun: true }); // => true
 * ```
 */
export function isDryRun({ dryRun }: ChangeOptions = {}): boolean {
  if (dryRun !== undefined) return dryRun;
  const value = process.env[SWITCH] || 'off';
  const isSet = parseSwitch(value);
  if (isSet !== undefined) return isSet;
  const rule = 'it must be 1, true, yes, on, 0, false, no or off';
  throw new TypeError(`Cannot read ${SWITCH}: ${rule}, got ${JSON.stringify(value)}`);
}

/**
 * For a change that cannot be worked out, because something that it needs is `missing`. In a dry run a step that was
 * skipped may be the one to make that, even a step of another process; so this says so, and tells the caller to go on.
 */
export function assumesEarlierStep(action: string, missing: string, options: ChangeOptions): boolean {
  if (!isDryRun(options)) return false;
  report(notice(`${action} (depends on an earlier step: there is no ${missing} yet)`));
  return true;
}

/** The gate for the caller's own program, which `DRY_RUN` closes too. Only the whole switch writes on stderr. */
export function holdsBackProgram(show: () => string, { dryRun }: ChangeOptions): boolean {
  checkNotEnding();
  if (!(dryRun ?? (isDryRun() || isOn(PROGRAM_SWITCH)))) return false;
  (isDryRun() ? report : print)(notice(show()));
  return true;
}

function notice(action: string): string {
  return `[DRY-RUN] ${conceal(action).replace(/\n$/, '')}\n`;
}
