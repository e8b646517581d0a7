import { glob } from '@shellac/fs';
import { command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section(['fs/glob'], {
  fs_glob: command({
    summary: 'List the paths that match any PATTERN, in byte order',
    details: 'It knows *, ?, [a-z], {a,b}, and ** for any number of folders. With no match the status is 1.',
    options: {
      all: ['-a|--all', 'Let wildcards match names that start with a dot'],
      ignore: ['--ignore GLOB...', 'Leave out the paths that match, with all that is under them'],
      nul: ['-0', 'End each path with NUL'],
    },
    operands: 'PATTERN...',
    opensNothing: true,
    run({ pattern: patterns, all, ignore }, context) {
      if (patterns.some((pattern) => pattern.includes('**'))) context.standAlone();
      return glob(patterns, { all, ignore });
    },
    print: (paths, { nul }) => paths.map((path) => path + (nul ? '\0' : '\n')),
    status: (paths) => (paths.length > 0 ? 0 : 1),
  }),
});
