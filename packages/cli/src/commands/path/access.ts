import { isExecutable, isOwned, isReadable, isSetgid, isSetuid, isSticky, isWriteable } from '@shellac/path';
import { command } from '../../command/declaration.ts';
import { pathTest, section } from './conventions.ts';

export default section(['path/base'], {
  path_is_readable: pathTest('Test whether PATH may be read', isReadable, { operator: '-r' }),
  path_is_writeable: pathTest('Test whether PATH exists and may be written', isWriteable, {
    operator: '-w',
    aliases: ['path_is_writable'],
  }),
  path_is_executable: pathTest('Test whether PATH may be run or entered', isExecutable, { operator: '-x' }),
  path_is_setuid: pathTest('Test whether PATH has the set-user-ID bit', isSetuid),
  path_is_setgid: pathTest('Test whether PATH has the set-group-ID bit', isSetgid),
  path_is_sticky: pathTest('Test whether PATH has the sticky bit', isSticky),
  path_is_owned: command({
    summary: 'Test whether PATH belongs to the effective user',
    options: { group: ['--group', 'Compare its group with the effective group instead'] },
    operands: '[PATH]',
    usage: ['[--group] PATH'],
    run: ({ path = '', group }) => isOwned(path, { by: group ? 'group' : 'user' }),
  }),
});
