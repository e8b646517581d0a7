import { diff } from '@shellac/fs';
import { command } from '../../command/declaration.ts';
import { Failure, isAbandoned, messageOf } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';
import { section } from './conventions.ts';

/** Status 1 means that the files differ, so trouble is 2, as with `diff`. */
function textOf(file: string, context: Context): string {
  try {
    return context.open(file).text();
  } catch (error) {
    throw isAbandoned(error) ? error : new Failure(messageOf(error), 2);
  }
}

export default section(['fs/diff'], {
  fs_diff: command({
    summary: 'Print the unified diff that turns OLD into NEW',
    details: 'The status is 1 if they differ, and 2 if one cannot be read.',
    operands: 'OLD NEW',
    parsing: { strict: 'always' },
    stdin: 'The content of a file that is given as -.',
    run({ old: oldName, new: newName }, context) {
      const oldText = textOf(oldName, context);
      return diff(oldText, newName === oldName ? oldText : textOf(newName, context), { oldName, newName });
    },
    print: (text) => text,
    status: (text) => (text === '' ? 0 : 1),
  }),
});
