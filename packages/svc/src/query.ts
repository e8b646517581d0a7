import { failure, outputOf, type SvcOptions, unit } from './systemctl.ts';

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

/** The states of a unit that stays up while it takes on new settings. */
const RENEWING = ['reloading', 'refreshing'];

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
  const count = output.match(/^ActiveState=/gm)?.length ?? 0;
  if (count === 0 && !/[*?[]/.test(name)) throw failure(`ask about ${name}`, { status: 0, stdout: output, stderr: '' });
  // A pattern such as `nginx*` is answered for each unit that it matches.
  if (count !== 1) {
    throw new RangeError(`Cannot ask about a unit: the name must stand for exactly one, got ${JSON.stringify(name)}`);
  }
  const mainPid = Number(property('MainPID'));
  const found = {
    name: property('Id'),
    description: property('Description'),
    loadState: property('LoadState'),
    activeState: property('ActiveState'),
    subState: property('SubState'),
    ...(mainPid > 0 && { mainPid }),
  };
  return isKnown(found) ? found : undefined;
}

/**
 * Tells whether a unit has a process running, as it also has while it reloads. A one-shot unit that has finished has
 * not, although its state is `active`.
 *
 * @throws ProgramError if `systemctl` fails, since "could not ask" must not read as "no".
 * @shell svc_active
 * @example
 * ```ts no-run
 * if (!(await active('nginx'))) await start('nginx');
 * ```
 */
export async function active(name: string, options: SvcOptions = {}): Promise<boolean> {
  const { activeState = '', subState = '', mainPid } = (await status(name, options)) ?? {};
  return subState.startsWith('running') || (RENEWING.includes(activeState) && mainPid !== undefined);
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
    .filter((each) => isKnown(each) && [each.activeState, each.subState, undefined].includes(state));
}

/** A unit whose file has been removed is still there for as long as it runs, or is marked as failed. */
function isKnown({ loadState, activeState }: Unit): boolean {
  return loadState !== 'not-found' || activeState !== 'inactive';
}
