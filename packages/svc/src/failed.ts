import { outputOf, type SvcOptions } from './systemctl.ts';

/**
 * Names the units that have failed: mounts, timers and the other kinds too, as well as services.
 *
 * @throws ProgramError if the service manager does not answer.
 * @shell svc_failed
 * @example
 * ```ts no-run
 * await failed(); // e.g. ['backup.service', 'mnt-nas.mount']
 * ```
 */
export async function failed(options: SvcOptions = {}): Promise<string[]> {
  const args = ['list-units', '--state=failed', '--full', '--plain', '--no-legend', '--no-pager'];
  return (await outputOf('list the failed units', args, options)).match(/(?<=^[* ]*)[^\s*]+/gm) ?? [];
}
