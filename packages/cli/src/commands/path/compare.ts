import { isModifiedSinceRead, isNewer, isOlder, isSameFile } from '@shellac/path';
import { type Command, command } from '../../command/declaration.ts';
import { pathTest, section } from './conventions.ts';

function pairTest(summary: string, test: (path: string, other: string) => boolean): Command {
  return command({
    summary,
    details: 'It is false when either is absent.',
    operands: '[PATH [OTHER]]',
    usage: ['PATH OTHER'],
    run: ({ path = '', other = '' }) => test(path, other),
  });
}

export default section(['path/base'], {
  path_is_newer: pairTest('Test whether PATH was modified after OTHER', isNewer),
  path_is_older: pairTest('Test whether PATH was modified before OTHER', isOlder),
  path_is_same_file: pairTest('Test whether PATH and OTHER lead to one file', isSameFile),
  path_is_modified_since_read: pathTest('Test whether PATH was modified since it was last read', isModifiedSinceRead),
});
