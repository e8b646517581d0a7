import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type Entry, namesOf } from '../../packages/cli/src/discovery/catalogue.ts';
import { exitOnProblems, fromRoot } from '../workspace.ts';

const SOURCE = fromRoot('packages/cli/bash');
const DIST = fromRoot('packages/cli/dist');
const SUPERVISOR = 'supervisor.bash';

/** Writes what `shellac init bash` loads: the files of `bash/`, and a function for every name of every command. */
export function writeBash(functions: readonly Entry[]): void {
  const files = readdirSync(SOURCE).filter((file) => file.endsWith('.bash') && file !== SUPERVISOR);
  const written = files.map((file) => readFileSync(`${SOURCE}/${file}`, 'utf8')).join('\n');
  const isWritten = (name: string) => written.includes(`\nfunction ${name} {\n`);
  exitOnProblems(
    functions
      .filter(({ name, bashOnly }) => bashOnly === 'written' && !isWritten(name))
      .map(({ name }) => `No file of bash/ defines ${name}`),
  );
  const generated = functions.flatMap((entry) =>
    namesOf({ ...entry, shadows: undefined }).map((name) => definition(name, entry, isWritten(entry.name))),
  );
  // In POSIX mode, defining a name with a dot in it ends the shell.
  const guarded = generated.map((line) => (/^function \w+\./.test(line) ? `[[ -o posix ]] || ${line}` : line));
  writeFileSync(`${DIST}/init.bash`, `${withoutComments(written)}\n${guarded.join('')}`);
  copyFileSync(`${SOURCE}/${SUPERVISOR}`, `${DIST}/${SUPERVISOR}`);
}

/**
 * Where `bash/` defines a command's function, its aliases call that, and it reaches the command as `_shellac_NAME`.
 * The `function` keyword keeps an alias of the user's from replacing the name. `&& :` makes a failure one failure
 * to `set -e` and an ERR trap, at the caller's line.
 */
function definition(name: string, entry: Entry, isWritten: boolean): string {
  const define = (as: string, body: string) => `function ${as} { ${body} "$@" && :; }\n`;
  if (isWritten && name !== entry.name) return `function ${name} { ${entry.name} "$@"; }\n`;
  if (entry.bashOnly === 'written') return '';
  const variables = [...new Set(entry.env)].map((each) => `\${${each}+"${each}=$${each}"}`);
  const call = [entry.standalone ? '_shellac_spawn' : '_shellac_call', ...variables, name].join(' ');
  return define(isWritten ? `_shellac_${name}` : name, call);
}

/** Every script that loads the file has to parse it. No string in `bash/` spans lines. */
function withoutComments(code: string): string {
  return code.replace(/^ *(#.*\n)?/gm, '');
}
