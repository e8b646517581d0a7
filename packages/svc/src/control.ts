import { type ChangeOptions, change } from '@shellac/core';
import { outputOf, relink, type SvcOptions, unit } from './systemctl.ts';

/** Options of every function that changes a unit. */
export interface ControlOptions extends SvcOptions, ChangeOptions {}

/** Options of {@link enable} and {@link disable}. */
export interface EnableOptions extends ControlOptions {
  /** Also starts or stops the unit. */
  now?: boolean | undefined;
}

/**
 * Starts a unit, and waits until it has started.
 *
 * @throws ProgramError with the status and the stderr of `systemctl` if it fails.
 * @shell svc_start
 * @example
 * ```ts no-run
 * await start('nginx', { timeoutMs: 30_000 });
 * ```
 */
export function start(name: string, options: ControlOptions = {}): Promise<void> {
  return control('start', name, options);
}

/**
 * Stops a unit, and waits until it has stopped.
 *
 * @throws ProgramError with the status and the stderr of `systemctl` if it fails.
 * @shell svc_stop
 * @example
 * ```ts no-run
 * await stop('nginx');
 * ```
 */
export function stop(name: string, options: ControlOptions = {}): Promise<void> {
  return control('stop', name, options);
}

/**
 * Stops a unit if it is running, and starts it.
 *
 * @throws ProgramError with the status and the stderr of `systemctl` if it fails.
 * @shell svc_restart
 * @example
 * ```ts no-run
 * await restart('syncthing', { user: true });
 * ```
 */
export function restart(name: string, options: ControlOptions = {}): Promise<void> {
  return control('restart', name, options);
}

/**
 * Has a unit read its configuration again. One that cannot is a failure, and is not restarted instead.
 *
 * @throws ProgramError with the status and the stderr of `systemctl` if it fails.
 * @shell svc_reload
 * @example
 * ```ts no-run
 * await reload('nginx');
 * ```
 */
export function reload(name: string, options: ControlOptions = {}): Promise<void> {
  return control('reload', name, options);
}

/**
 * Has a unit start at boot.
 *
 * @throws ProgramError with the status and the stderr of `systemctl` if it fails.
 * @shell svc_enable
 * @example
 * ```ts no-run
 * await enable('backup.timer', { now: true });
 * ```
 */
export function enable(name: string, options: EnableOptions = {}): Promise<void> {
  return install('enable', name, options);
}

/**
 * Keeps a unit from starting at boot.
 *
 * @throws ProgramError with the status and the stderr of `systemctl` if it fails.
 * @shell svc_disable
 * @example
 * ```ts no-run
 * await disable('backup.timer', { now: true });
 * ```
 */
export function disable(name: string, options: EnableOptions = {}): Promise<void> {
  return install('disable', name, options);
}

/**
 * Has systemd read all unit files again, as it must after one has been changed.
 *
 * @throws ProgramError with the status and the stderr of `systemctl` if it fails.
 * @shell svc_daemon_reload
 * @example
 * ```ts no-run
 * await daemonReload();
 * ```
 */
export async function daemonReload(options: ControlOptions = {}): Promise<void> {
  const action = 'reload the unit files';
  await change(action, options, () => outputOf(action, ['daemon-reload'], options));
}

async function control(verb: string, name: string, options: ControlOptions): Promise<void> {
  const [action, args] = [`${verb} ${name}`, [verb, ...unit(name)]];
  await change(action, options, () => outputOf(action, args, options));
}

async function install(verb: 'enable' | 'disable', name: string, options: EnableOptions): Promise<void> {
  const [action, named] = [`${verb} ${name}`, unit(name)];
  if (options.now) {
    const both = `${verb} and ${verb === 'enable' ? 'start' : 'stop'} ${name}`;
    await change(both, options, () => outputOf(action, [verb, '--now', ...named], options));
  } else {
    await change(action, options, () => relink(action, [verb, ...named], options));
  }
}
