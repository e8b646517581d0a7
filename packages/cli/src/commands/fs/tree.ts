import { copy, move, prune, remove } from '@shellac/fs';
import { humanToSeconds } from '@shellac/units';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { integer } from '../../command/operand.ts';
import { ensuring } from '../../shapes/change.ts';
import { section } from './conventions.ts';

/** A tree may take long, which the resident helper's other callers must not wait for. */
const FROM_TO = { operands: 'FROM TO', parsing: { strict: 'always' }, standalone: true } as const;

/** To systemd `3M` is months. Taken for minutes, it would have nearly everything removed. */
function secondsIn(duration: string): number {
  if (!/\d\s*M(?![A-Za-z])/.test(duration)) return Number(humanToSeconds(duration));
  throw new RangeError(`M may be minutes or months, so write m or a number of days, got ${JSON.stringify(duration)}`);
}

export default section(['fs/tree'], {
  fs_copy: ensuring({
    ...FROM_TO,
    summary: 'See to it that TO is a copy of a file, a symlink or a tree',
    details:
      "TO is the copy's own name, never a folder to copy into. Modes, owners, times and links are kept, and what is " +
      'already the same is left alone.',
    subjects: ({ to }) => to,
    ensure: (to, { from }) => copy(from, to),
  }),
  fs_move: ensuring({
    ...FROM_TO,
    summary: 'Give a file, a symlink or a tree the name TO',
    details: 'Across file systems FROM goes only once TO is whole. If FROM is gone and TO is there, nothing changes.',
    subjects: ({ to }) => to,
    ensure: (to, { from }) => move(from, to),
  }),
  fs_remove: ensuring({
    summary: 'See to it that each PATH is gone',
    details:
      'No symlink is followed. It refuses an empty name, /, ., .., the home folder, and a folder with a mount in it.',
    options: { recursive: ['-r|--recursive', 'Remove a folder too, with all that it holds'] },
    operands: 'PATH...',
    env: ['HOME'],
    opensNothing: true,
    subjects: ({ path }) => path,
    ensure(path, { recursive }, context) {
      if (recursive) context.standAlone();
      return remove(path, { recursive });
    },
  }),
  fs_prune: command({
    summary: 'Remove the old entries of DIR, and list them',
    details: 'It needs --keep or --older-than. With both, an entry goes only if both allow it.',
    options: {
      name: ['--name GLOB', 'Count only the names that match, and hidden ones only if GLOB starts with a dot'],
      keep: ['--keep N', 'Keep the newest N, by modification time'],
      olderThan: ['--older-than DURATION', 'Keep what is no older, such as 30d or 12h'],
    },
    operands: 'DIR',
    changes: true,
    standalone: true,
    run({ dir, name, keep, olderThan }) {
      if ((keep ?? olderThan) === undefined) throw new Failure('--keep or --older-than is required', 'usage');
      const olderThanSeconds = olderThan === undefined ? undefined : secondsIn(olderThan);
      return prune(dir, { name, keep: integer(keep, 'N', { min: 0 }), olderThanSeconds });
    },
  }),
});
