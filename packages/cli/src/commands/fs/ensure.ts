import { type Attributes, ensureDir, ensureFile, ensureSymlink } from '@shellac/fs';
import type { Arguments } from '../../command/declaration.ts';
import { ensuring } from '../../shapes/change.ts';
import { CHECK, draftCheck } from '../../shapes/check.ts';
import { thenTurn } from '../../shapes/files.ts';
import { section } from './conventions.ts';

const ATTRIBUTES = {
  mode: ['-m|--mode OCTAL', 'The permissions, to which the umask does not apply'],
  owner: ['-o|--owner OWNER', 'The user, by name or number'],
  group: ['-g|--group GROUP', 'The group, by name or number'],
} as const;

function attributesOf({ mode, owner, group }: Arguments<'', typeof ATTRIBUTES>): Attributes {
  if (mode === undefined) return { owner, group };
  if (/^0*[0-7]{1,4}$/.test(mode)) return { mode: Number.parseInt(mode, 8), owner, group };
  throw new RangeError(`the mode must be from 0 to 7777 in octal, got ${JSON.stringify(mode)}`);
}

export default section(['fs/ensure'], {
  fs_ensure_dir: ensuring({
    summary: 'See to it that each DIR exists, with the given attributes',
    details: 'Missing parents are made with the default ones.',
    options: ATTRIBUTES,
    operands: 'DIR...',
    env: ['PATH'],
    opensNothing: true,
    subjects: ({ dir }) => dir,
    ensure: (dir, args) => ensureDir(dir, attributesOf(args)),
  }),
  fs_ensure_file: ensuring({
    summary: 'See to it that FILE holds what is on stdin, with the given attributes',
    details: 'Other content is replaced as by fs_write_file. COMMAND is not run in a dry run.',
    options: { ...ATTRIBUTES, check: CHECK },
    operands: 'FILE',
    stdin: 'The exact content.',
    env: ['PATH', 'TMPDIR'],
    subjects: ({ file }) => file,
    ensure(file, args, context) {
      const check = draftCheck(args.check, context);
      return ensureFile(file, thenTurn(file, context, context.stdin.chunks()), { ...attributesOf(args), check });
    },
  }),
  fs_ensure_symlink: ensuring({
    summary: 'See to it that LINK is a symlink to TARGET',
    details: 'Another link is replaced in one step. A real file or folder is refused.',
    operands: 'TARGET LINK',
    parsing: { strict: 'always' },
    opensNothing: true,
    subjects: ({ link }) => link,
    ensure: (link, { target }) => ensureSymlink(link, target),
  }),
});
