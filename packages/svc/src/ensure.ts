import { change } from '@shellac/core';
import { assumesEarlierStep } from '@shellac/core/internal';
import type { ControlOptions } from './control.ts';
import { ENABLED, type UnitFile, unitFile } from './enablement.ts';
import { status, type UnitStatus } from './query.ts';
import { outputOf, relink, type SvcOptions, unit } from './systemctl.ts';

/** Options of {@link ensure}. What is left out stays as it is. */
export interface EnsureOptions extends ControlOptions {
  /** Whether it is to start at boot. */
  enabled?: boolean | undefined;
  /** Whether it is to be active now. */
  running?: boolean | undefined;
}

interface Step {
  verb: string;
  /** Set if it needs a unit that is not there. */
  lacksUnit?: boolean;
  take(): Promise<unknown>;
}

const UP = ['active', 'reloading', 'refreshing'];
const DOWN = ['inactive', 'failed'];

/** The states of a unit file in which `enable` has nothing to do. One that is enabled until the next boot is not. */
const SETTLED = ['enabled', 'static', 'indirect', 'generated', 'transient'];

/**
 * Brings a unit into a state, and tells whether that took any change. A unit that has nothing to enable, such as a
 * static one, is left so, and one that does not exist is already stopped and disabled.
 *
 * @throws Error if the unit cannot have the state: it is masked, is a one-shot that never stays active, or ends at once.
 * @throws ProgramError with the status and the stderr of `systemctl` if it fails.
 * @shell svc_ensure
 * @example
 * ```ts no-run
 * await ensure('nginx', { enabled: true, running: true }); // e.g. false
 * ```
 */
export async function ensure(name: string, options: EnsureOptions): Promise<boolean> {
  const { enabled, running } = options ?? {};
  const wishes = [enabled, running].filter((wish) => wish !== undefined);
  if (wishes.length === 0 || wishes.some((wish) => typeof wish !== 'boolean')) {
    const got = JSON.stringify({ enabled, running });
    throw new TypeError(`Cannot ensure ${name}: enabled, running or both must be true or false, got ${got}`);
  }
  // Disabling a linked unit takes its file away, so it is stopped first.
  const steps = [
    running === false && (await stopping(name, options)),
    enabled !== undefined && (await (enabled ? enabling : disabling)(name, options)),
    running === true && (await starting(name, options)),
  ].filter((step) => step !== false);
  if (steps.length === 0) return false;

  const action = `${steps.map(({ verb }) => verb).join(' and ')} ${name}`;
  if (steps.some(({ lacksUnit }) => lacksUnit) && assumesEarlierStep(action, 'such unit', options)) return true;
  await change(action, options, async () => {
    for (const step of steps) await step.take();
  });
  return true;
}

async function stopping(name: string, options: SvcOptions): Promise<Step | false> {
  const found = await status(name, options);
  if (!found || DOWN.includes(found.activeState)) return false;
  return { verb: 'stop', take: () => outputOf(`stop ${name}`, ['stop', ...unit(name)], options) };
}

/** One that is on its way up may be waiting to be restarted after a crash, so it too is started, and waited for. */
async function starting(name: string, options: SvcOptions): Promise<Step | false> {
  const isUp = (found: UnitStatus | undefined) => UP.includes(found?.activeState ?? '');
  const found = await status(name, options);
  if (isUp(found)) return false;
  if (found?.loadState === 'masked') throw masked('start', name);
  const kind = await outputOf(`ask about ${name}`, ['show', '--property=Type,RemainAfterExit', ...unit(name)], options);
  // systemd may forget that such a unit has run, so every call would run it again.
  if (/^Type=oneshot$/m.test(kind) && /^RemainAfterExit=no$/m.test(kind)) {
    const got = 'a one-shot without RemainAfterExit=yes; start it instead';
    throw new Error(`Cannot keep ${name} running: it must be a unit that stays active, got ${got}`);
  }
  async function take(): Promise<void> {
    await outputOf(`start ${name}`, ['start', ...unit(name)], options);
    // A condition that does not hold is no failure to systemctl.
    const after = await status(name, options);
    if (isUp(after)) return;
    const got = `${after?.activeState ?? 'no unit'}; see systemctl status`;
    throw new Error(`Cannot keep ${name} running: it must be active once it has been started, got ${got}`);
  }
  return { verb: 'start', lacksUnit: !found, take };
}

async function enabling(name: string, options: SvcOptions): Promise<Step | false> {
  const files = (await filesOf(name, options)).filter(({ state }) => !SETTLED.includes(state));
  const barred = files.find(({ state }) => state.startsWith('masked'));
  if (barred) throw masked('enable', barred.name);
  const take = () => relink(`enable ${name}`, ['enable', '--', ...files.map((file) => file.name)], options);
  return files.length > 0 && { verb: 'enable', lacksUnit: files.some(({ state }) => state === 'not-found'), take };
}

async function disabling(name: string, options: SvcOptions): Promise<Step | false> {
  const files = (await filesOf(name, options)).filter(({ state }) => ENABLED.includes(state));
  async function take(): Promise<void> {
    for (const file of files) await disableWholly(file, options);
  }
  return files.length > 0 && { verb: 'disable', take };
}

/** A unit may be enabled both for good and until the next boot, and the one hides the other. */
async function disableWholly({ name, state }: UnitFile, options: SvcOptions): Promise<void> {
  let left = state;
  for (const kind of ENABLED) {
    if (left !== kind) continue;
    await relink(`disable ${name}`, ['disable', ...(kind === 'enabled' ? [] : ['--runtime']), ...unit(name)], options);
    left = (await unitFile(name, options)).state;
  }
  if (!ENABLED.includes(left)) return;
  const got = 'one that is enabled for all users or by a generator; mask it instead';
  throw new Error(`Cannot disable ${name}: it must be enabled by links that systemctl removes, got ${got}`);
}

/** The files whose state counts. An indirect unit has none of its own, but that of the units in its `Also=`. */
async function filesOf(name: string, options: SvcOptions): Promise<UnitFile[]> {
  const file = await unitFile(name, options);
  if (file.state !== 'indirect') return [file];
  const text = await outputOf(`ask about ${name}`, ['cat', ...unit(file.name)], options);
  const others = [...text.matchAll(/^[ \t]*Also[ \t]*=(.*)/gm)].flatMap(([, names = '']) => names.match(/\S+/g) ?? []);
  const instance = /@([^@]*?)(?:\.[a-z]+)?$/.exec(file.name)?.[1] ?? '';
  const named = others.map((other) => other.replaceAll('%i', () => instance));
  const files = await Promise.all(named.map((other) => unitFile(other, options)));
  // systemctl passes over these too.
  return files.filter(({ state }) => state !== 'not-found' && !state.startsWith('masked'));
}

function masked(verb: string, name: string): Error {
  return new Error(`Cannot ${verb} ${name}: it is masked; undo that with systemctl unmask`);
}
