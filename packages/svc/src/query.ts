import { ProgramError } from '@shellac/core';
import { outputOf, type SvcOptions, systemctl, unit } from './systemctl.ts';

/** A unit and its state. */
export interface Unit {
  /** Its full name, such as `nginx.service`. */
  name: string;
  /** What its unit file calls it. */
  description: string;
  /** Whether its unit file could be used: `loaded`, `masked`, `error` and so on. */
  loadState: string;
  /** Its general state: `active`, `inactive`, `failed` and so on. */
  activeState: string;
  /** Its state in the terms of its kind of unit: `running`, `exited`, `dead` and so on. */
  subState: string;
}

/** What {@link status} tells of a unit. */
export interface UnitStatus extends Unit {
  /** Its main process, if it has one. */
  mainPid?: number;
}

/** Options of {@link list}. */
export interface ListOptions extends SvcOptions {
  /** Keeps the units whose `activeState` or `subState` is this. */
  state?: string | undefined;
}

const SHOW = ['show', '--property=Id,Description,LoadState,ActiveState,SubState,MainPID'];
const LIST = ['list-units', '--type=service', '--all', '--plain', '--no-legend', '--no-pager'];

/** While any unit has a job waiting, the list has a column for that before the description. */
const JOB = /^(?:start|stop|reload|restart|try-restart|try-reload|reload-or-start|verify-active|nop) +$/;

/**
 * Gives the state of a unit, or `undefined` if there is no such unit.
 *
 * @throws ProgramError if `systemctl` fails, since "could not ask" must not read as "no".
 * @shell svc_status
 * @example
 * ```ts no-run
 * (await status('nginx'))?.activeState; // e.g. 'active'
 * ```
 */
export async function status(name: string, options: SvcOptions = {}): Promise<UnitStatus | undefined> {
  const output = await outputOf(`ask about ${name}`, [...SHOW, ...unit(name)], options);
  const property = (key: string) => new RegExp(`^${key}=(.*)`, 'm').exec(output)?.[1] ?? '';
  if (property('LoadState') === 'not-found') return undefined;
  // A pattern such as `nginx*` is answered for each unit that it matches.
  if (output.match(/^ActiveState=/gm)?.length !== 1) {
    throw new RangeError(`Cannot ask about a unit: the name must stand for exactly one, got ${JSON.stringify(name)}`);
  }
  const mainPid = Number(property('MainPID'));
  return {
    name: property('Id'),
    description: property('Description'),
    loadState: property('LoadState'),
    activeState: property('ActiveState'),
    subState: property('SubState'),
    ...(mainPid > 0 && { mainPid }),
  };
}

/**
 * Tells whether a unit has a process running. A one-shot unit that has finished has not, although its state is
 * `active`.
 *
 * @throws ProgramError if `systemctl` fails, since "could not ask" must not read as "no".
 * @shell svc_active
 * @example
 * ```ts no-run
 * if (!(await active('nginx'))) await start('nginx');
 * ```
 */
export async function active(name: string, options: SvcOptions = {}): Promise<boolean> {
  return (await status(name, options))?.subState === 'running';
}

/**
 * Tells whether a unit has been enabled. A static, masked or unknown one has not.
 *
 * @throws ProgramError if `systemctl` fails, since "could not ask" must not read as "no".
 * @shell svc_enabled
 * @example
 * ```ts no-run
 * await enabled('backup.timer'); // e.g. true
 * ```
 */
export async function enabled(name: string, options: SvcOptions = {}): Promise<boolean> {
  const result = await systemctl(['is-enabled', ...unit(name)], options);
  const word = result.stdout.trim();
  // Before systemd 253 an unknown unit has no word. A missing bus is "No such file" too, but is no answer.
  const isUnknown = result.stderr.includes('No such file') && !/\bbus\b/i.test(result.stderr.replaceAll(name, ''));
  if (result.status !== 0 && word === '' && !isUnknown) throw new ProgramError(`ask about ${name}`, result);
  return word === 'enabled' || word === 'enabled-runtime';
}

/**
 * Lists the services that systemd has loaded, running or not.
 *
 * @throws ProgramError if `systemctl` fails, since "could not ask" must not read as "no".
 * @shell svc_list
 * @example
 * ```ts no-run
 * (await list({ state: 'failed' })).map(({ name }) => name); // e.g. ['backup.service']
 * ```
 */
export async function list({ state, ...options }: ListOptions = {}): Promise<Unit[]> {
  const output = await outputOf('list the services', LIST, options);
  const rows = [...output.matchAll(/^( *(\S+) +(\S+) +(\S+) +(\S+) *)(.*)/gm)];
  const column = rows.reduce((widest, [, states = '']) => Math.max(widest, states.length), 0);
  return rows
    .map(([row, states = '', name = '', loadState = '', activeState = '', subState = '', rest = '']) => {
      const description = JOB.test(row.slice(states.length, column)) ? row.slice(column) : rest;
      return { name, description: description.trimEnd(), loadState, activeState, subState };
    })
    .filter((each) => each.loadState !== 'not-found' && [each.activeState, each.subState, undefined].includes(state));
}
