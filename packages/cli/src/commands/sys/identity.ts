import { isRoot, realUser, shell, user } from '@shellac/sys';
import { command } from '../../command/declaration.ts';
import { rootOf } from '../../shapes/root.ts';
import { callerOf, fact, section } from './conventions.ts';

export default section(['sys/shell'], {
  sys_user: fact('Print the name of the effective user', user),
  sys_real_user: command({
    summary: 'Print the name of the person behind sudo',
    env: ['SUDO_USER', 'DOAS_USER'],
    run(_, context) {
      if (context.stdin.isTTY) context.standAlone();
      return realUser(rootOf(context));
    },
  }),
  is_root: fact('Test whether the effective user is root', isRoot, { aliases: ['sys_is_root'] }),
  sys_shell: command({
    summary: 'Print the name of the running shell, whatever SHELL says',
    run: (_, context) => shell({ ...rootOf(context), pid: callerOf(context) }),
  }),
});
