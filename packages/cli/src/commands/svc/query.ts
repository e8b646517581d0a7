import { ProgramError } from '@shellac/core';
import { active, enabled, failed, list, status } from '@shellac/svc';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { section, USER } from './conventions.ts';

/** The states for which `systemctl is-active` succeeds. */
const ACTIVE = ['active', 'reloading', 'refreshing'];

/** The status of `systemctl` could be mistaken for an answer, so its failure is always status 1. */
function withStatus1(error: unknown): never {
  throw error instanceof ProgramError ? new Failure(error.message) : error;
}

export default section(['sys/service'], {
  svc_status: command({
    summary: 'Test whether a unit is active',
    details: 'It prints nothing. The status is 3 for a unit that is not active or is unknown.',
    options: USER,
    operands: 'NAME',
    run: ({ name, user }) => status(name, { user }).catch(withStatus1),
    print: () => '',
    status: (unit) => (ACTIVE.includes(unit?.activeState ?? '') ? 0 : 3),
  }),
  svc_active: command({
    summary: 'Test whether a unit has a process running',
    options: USER,
    operands: 'NAME',
    run: ({ name, user }) => active(name, { user }).catch(withStatus1),
  }),
  svc_enabled: command({
    summary: 'Test whether a unit has been enabled',
    options: USER,
    operands: 'NAME',
    run: ({ name, user }) => enabled(name, { user }).catch(withStatus1),
  }),
  svc_failed: command({
    summary: 'List the units of any kind that have failed',
    options: USER,
    run: ({ user }) => failed({ user }).catch(withStatus1),
  }),
  svc_list: command({
    summary: 'List the services, or those in a STATE such as running or failed',
    options: USER,
    operands: '[STATE]',
    run: ({ state, user }) => list({ state: state || undefined, user }).catch(withStatus1),
    format: ({ name }) => name.replace(/\.service$/, ''),
  }),
});
