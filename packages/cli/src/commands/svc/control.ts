import * as svc from '@shellac/svc';
import { action, type Command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { ensuring } from '../../shapes/change.ts';
import { passingOn } from '../../shapes/program.ts';
import { section, USER } from './conventions.ts';

const ON_FAILURE = 'On failure it has the stderr and the status of systemctl.';

function control(
  summary: string,
  change: (name: string, options: svc.EnableOptions) => Promise<void>,
  now?: string,
): Command {
  return action({
    summary,
    details: ON_FAILURE,
    options: { ...USER, ...(now && { now: ['--now', now] }) } as typeof USER,
    operands: 'NAME',
    run: ({ name, ...options }, context) => passingOn(change(name, options), context),
  });
}

function wish(yes: boolean, no: boolean): boolean | undefined {
  if (yes && no) throw new Failure('a unit cannot have a state and its opposite', 'usage');
  return yes || no ? yes : undefined;
}

export default section(['sys/service'], {
  svc_ensure: ensuring({
    summary: 'Bring a unit into a state',
    details:
      'It prints "changed NAME" unless the unit was so already. One that has nothing to enable, such as a static one, ' +
      'is left so, and an unknown one is already stopped and disabled.',
    options: {
      ...USER,
      enabled: ['--enabled', 'It is to start at boot'],
      disabled: ['--disabled', 'It is not to start at boot'],
      running: ['--running', 'It is to be active now'],
      stopped: ['--stopped', 'It is not to be active now'],
    },
    operands: 'NAME',
    usage: ['[--user] [--enabled|--disabled] [--running|--stopped] NAME'],
    parsing: { strict: true, position: 'anywhere' },
    subjects: ({ name }) => name,
    ensure(name, { user, ...flags }) {
      const [enabled, running] = [wish(flags.enabled, flags.disabled), wish(flags.running, flags.stopped)];
      if ((enabled ?? running) === undefined) throw new Failure('missing a state, such as --running', 'missing');
      return svc.ensure(name, { user, enabled, running });
    },
  }),
  svc_daemon_reload: action({
    summary: 'Have systemd read all unit files again',
    details: ON_FAILURE,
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
