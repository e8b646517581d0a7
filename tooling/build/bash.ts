import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { functionDefinition } from '../../packages/cli/src/bash/function.ts';
import { type Entry, namesOf } from '../../packages/cli/src/discovery/catalogue.ts';
import { exitOnProblems, fromRoot } from '../workspace.ts';

const SOURCE = fromRoot('packages/cli/bash');
const DIST = fromRoot('packages/cli/dist');

/** The files that those of `scripts/` load. */
const SHARED = ['processes.bash', 'temporary.bash'];

/** These come first, since the others use them as they load. */
const FIRST = ['entry.bash', 'descriptors.bash'];

/** The builtins that a script may have replaced by functions, as a test does. Its `exit` is meant to be called. */
const BUILTINS =
  'command compgen declare echo eval exec export getopts kill printf read set shopt trap type ulimit unset wait';

/** One of those where a command begins. A backslash in front keeps it from being found. */
const BUILTIN_CALL = new RegExp(
  String.raw`(?<=^|[;&|(){!] |\(|\b(?:if|then|else|elif|do|while|until) )(?=(?:${BUILTINS.replaceAll(' ', '|')}) )`,
  'gm',
);

/** Loading is not traced either. A script's own functions are left alone, but one that has none need not pay for that. */
const BEGINNING = `{ _shellac_traced=\${-//[!x]/}; builtin set +x; } 2>&-
if builtin compgen -A function >/dev/null; then _shellac_file=missing-functions.bash; else _shellac_file=functions.bash; fi`;
const ENDING = `. "\${BASH_SOURCE[0]%/*}/$_shellac_file" >/dev/null
[[ ! $_shellac_traced ]] || builtin set -x`;

/** Writes what `shellac init bash` loads: the files of `bash/`, and a function for every name of every command. */
export function writeBash(functions: readonly Entry[]): void {
  const read = (file: string) => readFileSync(`${SOURCE}/${file}`, 'utf8');
  const files = new Set([...FIRST, ...readdirSync(SOURCE).filter((file) => file.endsWith('.bash'))]);
  const written = Array.from(files, read).join('\n');
  const writtenAs = (name: string) =>
    [`_shellac_fn_${name}`, `_shellac_host_${name}`].find((inner) => written.includes(`\n${inner}() {\n`));
  exitOnProblems(
    functions
      .filter(({ name, bashOnly }) => bashOnly === 'written' && !writtenAs(name))
      .map(({ name }) => `No file of bash/ defines _shellac_fn_${name}`),
  );
  const inner = new Set<string>();
  const definitions = functions.flatMap((entry) => definitionsOf(entry, writtenAs(entry.name), inner));
  const write = (file: string, lines: readonly string[]) => writeFileSync(`${DIST}/${file}`, `${lines.join('\n')}\n`);
  write('init.bash', [BEGINNING, withoutComments(written).replace(BUILTIN_CALL, 'builtin '), ...inner, ENDING]);
  write(
    'functions.bash',
    definitions.map(([, code]) => code),
  );
  write(
    'missing-functions.bash',
    definitions.map(([name, code]) => `builtin declare -F ${name}||${code}`),
  );
  for (const file of SHARED) write(file, [read(file)]);
  for (const file of readdirSync(`${SOURCE}/scripts`)) write(file, [read(`scripts/${file}`)]);
}

/**
 * Each name of a command with its function, adding to `inner` the functions that those need.
 *
 * Where `bash/` defines `_shellac_fn_NAME`, they call that, and it reaches the command as `_shellac_NAME`. It is
 * `_shellac_host_NAME` if it runs a function of the caller's, and so must not be in a condition: see `bash/invoke.bash`.
 */
function definitionsOf(entry: Entry, written: string | undefined, inner: Set<string>): [name: string, code: string][] {
  const variables = [...new Set(entry.env)].map((each) => `\${${each}+"${each}=$${each}"}`);
  const route = [entry.standalone ? '_shellac_spawn' : '_shellac_call', ...variables].join(' ');
  // Commands with the same variables share a function. Its name means the same in every version that a shell may load.
  const shared = `_shellac_${createHash('sha256').update(route).digest('hex').slice(0, 6)}`;
  if (!written)
    inner.add(
      `${shared}() { if ${route} "$@"; then [[ ! \${_shellac_hushed-} ]] || _shellac_succeed; else _shellac_fail; fi; }`,
    );
  else if (entry.bashOnly !== 'written') inner.add(`_shellac_${entry.name}() { ${route} ${entry.name} "$@"; }`);

  const callOf = (name: string): string => {
    if (!written) return `${shared} ${name} "$@"`;
    if (written.startsWith('_shellac_fn_')) return `_shellac_out ${written} "$@"`;
    return `local _shellac_outcome=0;${written} "$@";_shellac_out _shellac_return "$_shellac_outcome"`;
  };
  // In POSIX mode, defining a name with a dot in it ends the shell.
  return namesOf({ ...entry, shadows: undefined }).map((name) => [
    name,
    `${name.includes('.') ? '[[ -o posix ]]||' : ''}${functionDefinition(name, callOf(name))}`,
  ]);
}

/** Every script that loads the file has to parse it. No string in `bash/` spans lines. */
function withoutComments(code: string): string {
  return code.replace(/^ *(#.*\n)?/gm, '');
}
