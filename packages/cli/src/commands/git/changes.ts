import { changedFiles, isClean, tags } from '@shellac/git';
import { command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

const STRICT = { parsing: { strict: 'always' } } as const;

export default section([], {
  git_is_clean: command({
    summary: 'Test whether there is nothing to commit',
    details: 'An untracked file is a change, unless it is ignored.',
    ...STRICT,
    run: () => isClean(),
  }),
  git_changed_files: command({
    summary: 'List the files that differ from REF, by default HEAD',
    details: 'Deleted and untracked ones count too. They are sorted, and relative to the top of the work tree.',
    operands: '[REF]',
    ...STRICT,
    run: ({ ref }) => changedFiles({ since: ref }),
  }),
  git_tags: command({
    summary: 'List the tags, or those that match GLOB, in the order of their versions',
    details: 'The newest is last, and a pre-release comes before its release.',
    operands: '[GLOB]',
    ...STRICT,
    run: ({ glob }) => tags({ pattern: glob }),
  }),
});
