import { compress, extract } from '@shellac/fs';
import { action } from '../../command/declaration.ts';
import { Failure, statusOf } from '../../command/failure.ts';
import { integer } from '../../command/operand.ts';
import { section, WRITES } from './conventions.ts';

/** Any word but a declared option is a path, even if it starts with a dash. */
const ARCHIVING = { ...WRITES, standalone: true, parsing: { strict: false, dashes: true } } as const;

/** An archiver's own status is not passed on. */
const statusFor = (error: unknown) => ((error as Error).name === 'RequirementError' ? statusOf(error) : 1);

export default section(['fs/archive'], {
  fs_compress: action({
    ...ARCHIVING,
    summary: 'Pack each PATH into ARCHIVE, whose name decides the format',
    details:
      'An old .tar, .tar.gz, .tgz, .tar.bz2, .tar.xz or .tar.zst is replaced, and an old .zip or .rar is added to. A failure leaves it as it was.',
    options: { cwd: ['-C DIR', 'Take each PATH from DIR'] },
    operands: 'ARCHIVE PATH...',
    run: ({ archive, path: paths, cwd }, context) =>
      compress(archive, paths, { cwd, output: 'inherit' }).catch((error) => context.fail(error, statusFor(error))),
  }),
  fs_extract: action({
    ...ARCHIVING,
    summary: 'Unpack each ARCHIVE into the current folder',
    details:
      'Nothing is written outside the folder, and a failure leaves it as it was. A single compressed file, such as app.log.gz, is replaced by its content where it lies.',
    options: {
      cwd: ['-C DIR', 'Unpack into DIR, which appears whole if it is new'],
      strip: ['--strip COUNT', 'Drop so many leading folders from each name'],
    },
    operands: 'ARCHIVE...',
    statuses: { missing: 1 },
    async run({ archive: archives, cwd, strip, verbatim }, context) {
      // To go on from one of these would unpack the rest in the wrong place.
      const misplaced = archives.find((word) => !verbatim && /^(-C$|-C\W|--strip)/.test(word));
      if (misplaced) throw new Failure(`options come first, with the value apart, got "${misplaced}"`, 'usage');
      const options = { cwd, strip: integer(strip, 'COUNT', { min: 0 }), output: 'inherit' } as const;
      for (const archive of archives) {
        await extract(archive, options).catch((error) => context.fail(error, statusFor(error)));
      }
    },
  }),
});
