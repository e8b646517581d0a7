import * as svc from '@shellac/svc';
import { action, type Command } from '../../command/declaration.ts';
import { passingOn } from '../../shapes/program.ts';
import { section, USER } from './conventions.ts';

function control(
  summary: string,
  change: (name: string, options: svc.EnableOptions) => Promise<void>,
  now?: string,
): Command {
  return action({
    summary,
    details: 'On failure it has the stderr and the status of systemctl.',
    options: { ...USER, ...(now && { now: ['--now', now] }) } as typeof USER,
    operands: 'NAME',
    run: ({ name, ...options }, context) => passingOn(change(name, options), context),
  });
}

export default section(['sys/service'], {
  svc_start: control('Start a unit', svc.start),
  svc_stop: control('Stop a unit', svc.stop),
  svc_restart: control('Restart a unit', svc.restart),
  svc_reload: control('Have a unit read its configuration again', svc.reload),
  svc_enable: control('Have a unit start at boot', svc.enable, 'Also start it'),
  svc_disable: control('Keep a unit from starting at boot', svc.disable, 'Also stop it'),
});
