import type { Root } from '@shellac/core';
import { type Account, accounts, gid, passwdState, systemAccounts, systemUid, uid } from '@shellac/users';
import { type Command, command } from '../../command/declaration.ts';
import { rootOf } from '../../shapes/root.ts';
import { filesFirst, section } from './conventions.ts';

const STATE_CODES = { set: 'P', locked: 'LK', none: 'NP' };

function listing(summary: string, list: (options: Root) => Account[], field: 'name' | 'uid'): Command {
  return command({ summary, run: (_, context) => list(rootOf(context)).map((account) => account[field]) });
}

function lookup<Answer>(
  summary: string,
  find: (name: string, options: Root) => Answer | undefined,
  more?: Partial<Command>,
): Command {
  const declared = command({
    summary,
    details: 'Without SHELLAC_ROOT, getent is asked about a user that is not local.',
    operands: 'NAME',
    env: ['PATH'],
    run({ name }, context) {
      const answer = filesFirst((options) => find(name, options), context);
      if (answer === undefined) context.fail(`no such user: ${JSON.stringify(name)}`);
      return answer;
    },
  });
  return { ...declared, ...more };
}

export default section(['users/query'], {
  user_accounts: listing('List the names of the regular accounts', accounts, 'name'),
  user_uids: listing('List the ids of the regular accounts', accounts, 'uid'),
  sysuser_accounts: listing('List the names of the system accounts', systemAccounts, 'name'),
  sysuser_uids: listing('List the ids of the system accounts', systemAccounts, 'uid'),
  user_uid: lookup('Print the id of a user', uid),
  user_gid: lookup("Print the id of a user's primary group", gid, { aliases: ['sysuser_gid'] }),
  sysuser_uid: lookup('Print the id of a system account', systemUid),
  user_passwd_state: lookup("Print the state of a user's password: P (set), LK (locked) or NP (none)", passwdState, {
    aliases: ['sysuser_passwd_state'],
    format: (state) => STATE_CODES[state as keyof typeof STATE_CODES],
  }),
});
