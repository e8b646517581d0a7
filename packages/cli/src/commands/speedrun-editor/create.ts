import { exists, isWriteable } from '@shellac/path';
import { addbang, cled } from '@shellac/speedrun-editor';
import { action } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { section } from './conventions.ts';

function creating(file: string, create: () => void): void {
  try {
    create();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    const isLocked = exists(file) && !isWriteable(file);
    throw new Failure(isLocked ? 'File is not writeable' : 'File exists, use the *ln tools to edit it');
  }
}

export default section(['speedrun/create'], {
  speedrun_cled: action({
    summary: 'Copy stdin to a new FILE',
    details: 'If anything has that name, nothing is read and the status is 1.',
    aliases: ['cled'],
    operands: 'FILE',
    stdin: 'The content, which is written as it arrives.',
    standalone: true,
    run({ file }, { stdin, stderr }) {
      function* typed(): Generator<Buffer> {
        stderr.write('Enter one line at a time, ctrl-D to finish\n');
        yield* stdin.chunks();
      }
      creating(file, () => cled(file, typed()));
    },
  }),
  speedrun_addbang: action({
    summary: 'Create an executable FILE that holds a #! line',
    details: 'INTERPRETER defaults to /bin/sh. One without a slash is looked up through env.',
    aliases: ['addbang'],
    operands: 'FILE [INTERPRETER...]',
    opensNothing: true,
    run: ({ file, interpreter }) =>
      creating(file, () => addbang(file, interpreter.length > 0 ? interpreter.join(' ') : undefined)),
  }),
});
