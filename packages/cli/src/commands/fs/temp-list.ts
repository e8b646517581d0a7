import { appendFileSync, lstatSync, readdirSync, readFileSync, type Stats, unlinkSync } from 'node:fs';
import { basename, dirname, fromBytes, isDirectory, toBytes } from '@shellac/path';
import { word } from '../../bash/quote.ts';
import type { Shell } from '../../bash/shell.ts';

export interface Listed {
  path: string;
  /** Whether the script has made it as a temporary path, so that a dry run removes it too. */
  isScratch: boolean;
}

/**
 * Expands to a path that is the same in all of a script's subshells, and differs for a later script with its process
 * id. bash/resident.bash settles the prefix where there is a /proc, and may add `-$$` to it at any time.
 */
const STEM = `"\${_shellac_prefix:+\${_shellac_prefix%-$$}}"`;
const STEM_WITHOUT_PROC = '"/tmp/shellac.$(LC_ALL=C TZ=UTC _shellac_tool ps -o lstart= -p $$)"';

export function isOwn({ uid }: Stats): boolean {
  return uid === process.geteuid?.();
}

/**
 * The paths that a script wants removed. They are kept in a private file, whose name ends at random so that nobody can
 * take it first. Subshells that begin a list at the same moment make one each, and all of those count.
 */
export class TempList {
  /** The process id of the script. */
  readonly script: string;
  readonly #stem: string;
  readonly #shell: Shell;

  constructor(shell: Shell) {
    const [script = '', stem] = shell.expand(`"$$" ${STEM}`);
    this.script = script;
    this.#shell = shell;
    this.#stem = `${stem || shell.expand(STEM_WITHOUT_PROC)[0]}.${script}.list.`;
  }

  add(entries: readonly Listed[]): void {
    if (entries.length === 0) return;
    const text = toBytes(entries.map(({ path, isScratch }) => `${Number(isScratch)}${path}\0`).join(''));
    const [file] = this.#files();
    if (file) appendFileSync(file, text, { mode: 0o600 });
    else this.#begin(text);
  }

  #begin(text: Uint8Array): void {
    const file = this.#stem + crypto.randomUUID();
    appendFileSync(toBytes(file), text, { mode: 0o600, flag: 'ax' });
    this.#shell.run(`_shellac_watch_list ${word(file)}`);
  }

  /** Empties the list, and gives what it had. */
  take(): Listed[] {
    return this.#files().flatMap((file) => {
      const entries = fromBytes(readFileSync(file)).split('\0').slice(0, -1);
      unlinkSync(file);
      return entries.map((entry) => ({ path: entry.slice(1), isScratch: entry.startsWith('1') }));
    });
  }

  /** What another user has put under such a name, even a link to a file of ours, does not count. */
  #files(): Buffer[] {
    const [folder, start] = [dirname(this.#stem), basename(this.#stem)];
    return (isDirectory(folder) ? readdirSync(toBytes(folder)) : [])
      .filter((name) => name.startsWith(start))
      .map((name) => toBytes(`${folder}/${name}`))
      .filter((file) => {
        const found = lstatSync(file, { throwIfNoEntry: false });
        return found?.isFile() && isOwn(found) && found.nlink === 1 && (found.mode & 0o022) === 0;
      });
  }
}
