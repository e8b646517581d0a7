import * as svc from '@shellac/svc';
import { action, type Command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { ensuring } from '../../shapes/change.ts';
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
  svc_ensure: ensuring({
    summary: 'Bring a unit into a state',
    details:
      'It prints "changed NAME" unless the unit was so already. One that has nothing to enable, such as a static one, ' +
      'is left so, and an unknown one is already stopped and disabled.',
    options: {
      ...USER,
      boot: [{ '--enabled': 'on', '--disabled': 'off' }, 'Whether it is to start at boot'],
      now: [{ '--running': 'on', '--stopped': 'off' }, 'Whether it is to be active now'],
    },
    operands: 'NAME',
    parsing: { strict: true, position: 'anywhere' },
    subjects: ({ name }) => name,
    ensure(name, { user, boot, now }) {
      if (!boot && !now) throw new Failure('missing a state, such as --running', 'missing');
      const [enabled, running] = [boot, now].map((wish) => (wish === undefined ? undefined : wish === 'on'));
      return svc.ensure(name, { user, enabled, running });
    },
  }),
  svc_daemon_reload: action({
    summary: 'Have systemd read all unit files again',
    details: 'On failure it has the stderr and the status of systemctl.',
    options: USER,
    parsing: { strict: true },
    run: ({ user }, context) => passingOn(svc.daemonReload({ user }), context),
  }),
  svc_start: control('Start a unit', svc.start),
  svc_stop: control('Stop a unit', svc.stop),
  svc_restart: control('Restart a unit', svc.restart),
  svc_reload: control('Have a unit read its configuration again', svc.reload),
  svc_enable: control('Have a unit start at boot', svc.enable, 'Also start it'),
  svc_disable: control('Keep a unit from starting at boot', svc.disable, 'Also stop it'),
});
