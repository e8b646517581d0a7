import { failure, outputOf, type SvcOptions, systemctl, unit } from './systemctl.ts';

/** Options of {@link enable} and {@link disable}. */
export interface EnableOptions extends SvcOptions {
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
export function start(name: string, options: SvcOptions = {}): Promise<void> {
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
export function stop(name: string, options: SvcOptions = {}): Promise<void> {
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
export function restart(name: string, options: SvcOptions = {}): Promise<void> {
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
export function reload(name: string, options: SvcOptions = {}): Promise<void> {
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

async function control(verb: string, name: string, options: SvcOptions, ...flags: string[]): Promise<void> {
  await outputOf(`${verb} ${name}`, [verb, ...flags, ...unit(name)], options);
}

/** Making and removing links needs no service manager, so it works in a chroot, whatever is said there of reloading. */
async function install(verb: string, name: string, options: EnableOptions): Promise<void> {
  if (options.now) return control(verb, name, options, '--now');
  const result = await systemctl([verb, ...unit(name)], options);
  if (result.status !== 0) throw failure(`${verb} ${name}`, result);
}
