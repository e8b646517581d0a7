import type { Root } from '@shellac/core';
import { type EnsureOptions, ensureGroupExists, ensureUserExists, exists, groupExists } from '@shellac/users';
import { type Command, command } from '../../command/declaration.ts';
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
  return command({
    summary: `Create a ${kind} with ${kind}add, unless it exists`,
    details: `On failure it has the stderr and the status of ${kind}add.`,
    options: { reports: ['--changes', 'Print "changed NAME" if it was created'] },
    operands: 'NAME [ARGUMENT...]',
    usage: [`[--changes] NAME [${kind.toUpperCase()}ADD_ARG...]`],
    env: ['PATH'],
    standalone: true,
    touches: 'system',
    changes: true,
    async run({ name, argument: extraArgs }, context) {
      const creating = ensure(name, { ...rootOf(context), extraArgs });
      context.status = await passingOn(creating, context);
      return context.status === 0 && creating;
    },
    print: (isCreated, { name, reports }) => (isCreated && reports ? `changed ${name}\n` : ''),
    status: () => 0,
  });
}

export default section(['users/provision'], {
  user_exists: existence('user', exists),
  group_exists: existence('group', groupExists),
  ensure_user_exists: creation('user', ensureUserExists),
  ensure_group_exists: creation('group', ensureGroupExists),
});
