import type { Root } from '@shellac/core';
import { type EnsureOptions, ensureGroupExists, ensureUserExists, exists, groupExists } from '@shellac/users';
import { action, type Command, command } from '../../command/declaration.ts';
import { passingOn } from '../../shapes/program.ts';
import { rootOf } from '../../shapes/root.ts';
import { filesFirst, section } from './conventions.ts';

function existence(kind: string, test: (name: string, options: Root) => boolean): Command {
  return command({
    summary: `Test whether there is a ${kind} of this name or id`,
    details: `Without SHELLAC_ROOT, getent is asked about a ${kind} that is not local.`,
    operands: 'NAME',
    env: ['PATH'],
    run: ({ name }, context) => filesFirst((options) => test(name, options), context),
  });
}

function creation(kind: string, ensure: (name: string, options: EnsureOptions) => Promise<boolean>): Command {
  return action({
    summary: `Create a ${kind} with ${kind}add, unless it exists`,
    details: `On failure it has the stderr and the status of ${kind}add.`,
    operands: 'NAME [ARGUMENT...]',
    usage: [`NAME [${kind.toUpperCase()}ADD_ARG...]`],
    env: ['PATH'],
    standalone: true,
    touches: 'system',
    run: ({ name, argument: extraArgs }, context) =>
      passingOn(ensure(name, { ...rootOf(context), extraArgs }), context),
  });
}

export default section(['users/provision'], {
  user_exists: existence('user', exists),
  group_exists: existence('group', groupExists),
  ensure_user_exists: creation('user', ensureUserExists),
  ensure_group_exists: creation('group', ensureGroupExists),
});
