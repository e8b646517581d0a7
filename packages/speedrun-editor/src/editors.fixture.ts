import { bash, installed, quote, run, scratch } from '@shellac/testing';
import { bootstrap, bootstrapFiles } from './index.ts';

const pathOf = (program) => run(['sh', '-c', 'command -v "$0"', program]).stdout.trim();

export const SHELLS = ['dash', 'ksh', 'bash --norc', 'busybox ash'].filter((shell) => installed(shell.split(' ')[0]));

/** The commands, and the kit under each shell. */
export const EDITORS = ['shellac', ...SHELLS];

/** The words that start a shell whose `PATH` has nothing but `cat`. */
export function bare(shell) {
  const bin = scratch({ cat: { link: pathOf('cat') } });
  return `PATH=${quote(bin)} ${shell.replace(/^\S+/, pathOf)}`;
}

/** The bash that defines each tool as a function. */
export function definitions(editor) {
  let prefix = 'shellac speedrun_';
  if (editor !== 'shellac') {
    const kit = scratch();
    bootstrap(kit);
    prefix = `${bare(editor)} ${quote(kit)}/`;
  }
  return Object.keys(bootstrapFiles())
    .map((name) => `${name}() { ${prefix}${name} "$@"; }\n`)
    .join('');
}

/** Makes the function that runs bash in a folder, with the tools of one editor. */
export function session(editor, cwd) {
  const setup = definitions(editor);
  return (code, input = '') => bash(setup + code, { cwd, input, encoding: 'latin1' });
}
