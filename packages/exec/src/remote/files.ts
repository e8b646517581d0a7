import { shown, spelt } from '../command/command.ts';
import { type FileDestination, type FileSource, isFile, type RunOptions, writeAlike } from '../command/options.ts';
import { FILE_RULES, filesOf, type Stage } from '../command/stage.ts';

/** The steps of a host's script that concern its files. Each fails with a complaint on stderr. */
export interface FileSteps {
  /** Checks them, and opens the input as descriptor 3, stdout as 4 and stderr as 5. */
  open: string[];
  /** Replaces the atomic ones. */
  commit: string[];
  /** Leaves those as they were. It never fails. */
  discard: string;
}

/** A file that is written, with the shell's words for its path, less any symlink, and for its draft if it is atomic. */
type Output = FileDestination & { fd: number; path: string; draft: string };

/** The option, if it names a file on the host. */
export function remoteFile(option: RunOptions['input' | 'stdout' | 'stderr']): FileDestination | undefined {
  return isFile(option) && !option.local ? option : undefined;
}

/** `mark` makes the names of the drafts unique. */
export function fileSteps(stages: readonly Stage[], options: RunOptions, mark: string): FileSteps {
  const input = remoteFile(options.input);
  const [stdout, stderr] = [options.stdout, options.stderr].map((option, at): Output | undefined => {
    const [file, fd] = [remoteFile(option), 4 + at];
    return file && { ...file, fd, path: `"$_shellac_path${fd}"`, draft: `"$_shellac_draft${fd}"` };
  });
  const outputs = [stdout, stderr].filter((each) => each !== undefined);
  const atomics = outputs.filter(({ atomic }) => atomic);
  const { read, emptied } = filesOf(stages, options);
  return {
    open: [
      ...read.filter(remoteFile).flatMap((each) => emptied.filter(remoteFile).map((other) => keeping(each, other))),
      ...(input ? [`command exec 3< ${spelt(input.file)}`] : []),
      ...outputs.map((output) => naming(output, mark)),
      ...(stdout && stderr ? [openingBoth(stdout, stderr)] : outputs.map(opening)),
    ],
    commit: atomics.map(
      ({ path, draft }) => `[ ! -e ${draft} ] || { sync ${draft} 2>/dev/null; mv -f ${draft} ${path}; }`,
    ),
    discard: atomics.length > 0 ? `rm -f ${atomics.map(({ draft }) => draft).join(' ')} 2>/dev/null` : ':',
  };
}

/** A path that no program takes for an option, and that `cd` does not look up. */
export function anchored(path: string): string {
  return spelt(path.startsWith('/') ? path : `./${path}`);
}

function keeping(read: FileSource, emptied: FileSource): string {
  const [first, second] = [anchored(read.file), anchored(emptied.file)];
  return `if [ -f ${first} ] && [ ${first} -ef ${second} ]; then ${refusing(FILE_RULES.kept, read)}; fi`;
}

function naming({ file, fd, path }: Output, mark: string): string {
  return `_shellac_path${fd}=${anchored(file)}
    if [ -L ${path} ]; then _shellac_path${fd}=$(readlink -f ${path}); fi
    _shellac_draft${fd}=\${_shellac_path${fd}%/*}/.${mark}.${fd}.new`;
}

/** Two streams that go to one file must share their place in it, even if it has yet to be made. */
function openingBoth(stdout: Output, stderr: Output): string {
  const parts = (cut: string) => [stdout, stderr].map(({ fd }) => `"\${_shellac_path${fd}${cut}}"`);
  const shared = writeAlike(stdout, stderr) ? `${opening(stdout)} && exec 5>&4` : refusing(FILE_RULES.shared, stderr);
  return `if [ -e ${stdout.path} ]; then [ -f ${stdout.path} ] && [ ${stdout.path} -ef ${stderr.path} ]
    else [ ${parts('%/*').join('/ -ef ')}/ ] && [ ${parts('##*/').join(' = ')} ]; fi
    if [ $? = 0 ]; then ${shared}; else ${opening(stdout)} && ${opening(stderr)}; fi`;
}

/** An atomic file is written as a draft beside it, which has its mode and owner, and which a failure removes. */
function opening({ file, append, atomic, fd, path, draft }: Output): string {
  if (!atomic) return `command exec ${fd}${append ? '>>' : '>'} ${spelt(file)}`;
  return `{ if [ -f ${path} ] && [ -w ${path} ]; then
      cp -a --attributes-only ${path} ${draft} 2>/dev/null || cp -p ${path} ${draft}
    elif [ -e ${path} ]; then ${refusing('an atomic file must be a regular one that can be written', { file })}
    fi && command exec ${fd}> ${draft}; }`;
}

function refusing(rule: string, { file }: FileSource): string {
  return `printf '%s\\n' ${spelt(`${rule}, got ${shown(file)}`)} >&2; false`;
}
