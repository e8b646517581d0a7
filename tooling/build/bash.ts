import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { executableDefinition, functionDefinition } from '../../packages/cli/src/bash/function.ts';
import { definitionFile, yieldsToProgram } from '../../packages/cli/src/bash/names.ts';
import { isIdentifier } from '../../packages/cli/src/bash/shell.ts';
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

/** The function that reaches any command which needs a process of its own. */
const STANDALONE = '_shellac_standalone';

/** A file of `bash/`, or with a `unit`, which is its name, one of `bash/on-demand/`. */
interface Source {
  unit: string | undefined;
  code: string;
  functions: string[];
}

/** Something for each unit, and under `undefined` for `init.bash`. */
type ByUnit = Map<Source['unit'], Set<string>>;

const read = (path: string) => readFileSync(path, 'utf8');
const write = (file: string, lines: readonly string[]) => writeFileSync(`${DIST}/${file}`, `${lines.join('\n')}\n`);
const filesOf = (folder: string, ending: string) => readdirSync(folder).filter((file) => file.endsWith(ending));
const unitsOf = (sources: readonly Source[]) => new Set(sources.map(({ unit }) => unit));
const codeOf = (unit: Source['unit'], sources: readonly Source[]) =>
  sources.filter((source) => source.unit === unit).map(({ code }) => code);

/** Writes what `shellac init bash` loads: the files of `bash/`, and a function for every name of every command. */
export function writeBash(functions: readonly Entry[]): void {
  const sources = [...readSources(), standaloneSource(functions)];
  exitOnProblems(problemsOf(sources, functions));
  const mentions = mentionsOf(sources, functions);
  const inner: ByUnit = new Map(Array.from(unitsOf(sources), (unit) => [unit, new Set()]));
  const definitions = functions.flatMap((entry) => definitionsOf(entry, sources, mentions, inner));
  for (const [unit, generated] of inner) {
    const lines = [...standIns(unit, sources, mentions), ...codeOf(unit, sources), ...generated];
    if (unit) write(`on-demand.${unit}.bash`, lines);
    else write('init.bash', [BEGINNING, ...lines, ENDING]);
  }

  const unlessOwn = (name: string) => `builtin declare -F ${name}||`;
  const unlessProgram = (name: string) => (yieldsToProgram(name) ? `builtin type -P ${name}||` : '');
  write(
    'functions.bash',
    definitions.map(([name, code]) => unlessProgram(name) + code),
  );
  write(
    'missing-functions.bash',
    definitions.map(([name, code]) => unlessOwn(name) + unlessProgram(name) + code),
  );
  for (const [name, code] of definitions) {
    if (yieldsToProgram(name)) write(definitionFile(name), [unlessOwn(name) + code]);
  }
  for (const file of SHARED) write(file, [read(`${SOURCE}/${file}`)]);
  for (const file of readdirSync(`${SOURCE}/scripts`)) write(file, [read(`${SOURCE}/scripts/${file}`)]);
}

function readSources(): Source[] {
  const source = (file: string, unit?: string): Source => {
    // Scripts have to parse it, so the comments go. No string in `bash/` spans lines.
    const code = read(`${SOURCE}/${file}`)
      .replace(/^ *(#.*\n)?/gm, '')
      .replace(BUILTIN_CALL, 'builtin ');
    return { unit, code, functions: code.match(/^[\w.-]+(?=\(\) [{(])/gm) ?? [] };
  };
  return [
    ...Array.from(new Set([...FIRST, ...filesOf(SOURCE, '.bash')]), (file) => source(file)),
    ...filesOf(`${SOURCE}/on-demand`, '.bash').map((file) => source(`on-demand/${file}`, file.slice(0, -5))),
  ];
}

/** The words that hand a command's variables to one of the functions of `bash/call.bash`. */
function routeOf(caller: string, { env }: Entry): string {
  return [caller, ...Array.from(new Set(env), (each) => `\${${each}+"${each}=$${each}"}`)].join(' ');
}

/** The commands that start a process have the most variables, and can well afford to load them. */
function standaloneSource(functions: readonly Entry[]): Source {
  const names = new Map<string, string[]>();
  for (const entry of functions.filter(({ standalone }) => standalone)) {
    const route = routeOf('_shellac_spawn', entry);
    names.set(route, [...(names.get(route) ?? []), ...namesOf(entry)]);
  }
  const branches = Array.from(names, ([route, each]) => `${each.join('|')}) ${route} "$@" ;;\n`).join('');
  const code = `${STANDALONE}() {\ncase $1 in\n${branches}*) _shellac_spawn "$@" ;;\nesac\n}`;
  return { unit: 'standalone', code, functions: [STANDALONE] };
}

function problemsOf(sources: readonly Source[], functions: readonly Entry[]): string[] {
  const defined = sources.flatMap((source) => source.functions);
  return [
    ...functions
      .filter(({ name, bashOnly }) => bashOnly === 'written' && !writtenAs(name, sources))
      .map(({ name }) => `No file of bash/ defines _shellac_fn_${name}`),
    ...defined.filter((name) => !name.startsWith('_shellac_')).map((name) => `${name} could replace a script's own`),
    ...defined.filter((name, at) => defined.indexOf(name) !== at).map((name) => `bash/ defines ${name} twice`),
  ];
}

/** The function of `bash/` that a command's names call, if there is one. */
function writtenAs(name: string, sources: readonly Source[]): { written: string; unit: Source['unit'] } | undefined {
  return sources.flatMap(({ unit, functions }) =>
    functions
      .filter((each) => each === `_shellac_fn_${name}` || each === `_shellac_host_${name}`)
      .map((written) => ({ written, unit })),
  )[0];
}

/** The names of ours in the files that `init` loads or in one unit. What may run at any time counts as the former. */
function mentionsOf(sources: readonly Source[], functions: readonly Entry[]): ByUnit {
  const anyTime = [
    ...filesOf(DIST, '.cjs').map((file) => read(`${DIST}/${file}`)),
    ...filesOf(`${SOURCE}/scripts`, '.bash').map((file) => read(`${SOURCE}/scripts/${file}`)),
    STANDALONE,
    ...functions.map(({ shortcut }) => shortcut?.run),
    // `scripts/program.bash` looks for these.
    ...functions.filter(({ wraps }) => wraps).map(({ name }) => `_shellac_fn_${name} _shellac_host_${name}`),
  ];
  const textOf = (unit: Source['unit']) => [...codeOf(unit, sources), ...(unit ? [] : anyTime)].join('\n');
  return new Map(Array.from(unitsOf(sources), (unit) => [unit, new Set(textOf(unit).match(/_shellac_\w+/g))]));
}

/** For each function of another unit that this one names, one that loads it, and so is replaced, and calls again. */
function standIns(own: Source['unit'], sources: readonly Source[], mentions: ByUnit): string[] {
  // `init` has defined its own, and a unit may find the real one there.
  const isWanted = (name: string) => mentions.get(own)?.has(name) && !(own && mentions.get(undefined)?.has(name));
  const unlessLoaded = (name: string) => (own ? `builtin declare -F ${name} >/dev/null || ` : '');
  return sources
    .filter(({ unit }) => unit && unit !== own)
    .flatMap(({ unit, functions }) =>
      functions
        .filter(isWanted)
        .map((name) => `${unlessLoaded(name)}${name}() { _shellac_demand ${unit} && ${name} "$@"; }`),
    );
}

/**
 * Each name of a command with its function, adding to `inner` the functions that those need.
 *
 * Where `bash/` defines `_shellac_fn_NAME`, they call that, and it reaches the command as `_shellac_NAME`. It is
 * `_shellac_host_NAME` if it runs a function of the caller's, and so must not be in a condition: see `bash/invoke.bash`.
 */
function definitionsOf(
  entry: Entry,
  sources: readonly Source[],
  mentions: ByUnit,
  inner: ByUnit,
): [name: string, code: string][] {
  const { written, unit } = writtenAs(entry.name, sources) ?? {};
  const route = entry.standalone ? STANDALONE : routeOf('_shellac_call', entry);
  if (written && entry.bashOnly !== 'written') {
    const command = `_shellac_${entry.name}`;
    const isShared = [...mentions].some(([other, names]) => other !== unit && names.has(command));
    inner.get(isShared ? undefined : unit)?.add(`${command}() { ${route} ${entry.name} "$@"; }`);
  }

  /** Gives the name of a function that commands share. It means the same in every version that a shell may load. */
  const share = (body: string, loaded?: string): string => {
    const name = `_shellac_${createHash('sha256').update(body).digest('hex').slice(0, 6)}`;
    inner.get(undefined)?.add(`${name}() { ${body}; }`);
    if (loaded) inner.get(unit)?.add(`${name}() { ${loaded}; }`);
    return name;
  };
  const ending = (call: string) =>
    `if ${call}; then [[ ! \${_shellac_hushed-} ]] || _shellac_succeed; else _shellac_fail; fi`;
  // A unit is loaded beside its function and not around it, so that the stack is as deep at the first call as later.
  const demand = `_shellac_demand ${unit}`;
  const callOf = (name: string): string => {
    if (!written) return `${share(ending(`${route} "$@"`))} ${name} "$@"`;
    if (written.startsWith('_shellac_host_')) {
      const load = unit ? `${share(demand, ':')}&&` : '';
      return `local _shellac_outcome=0;${load}${written} "$@";_shellac_out _shellac_return "$_shellac_outcome"`;
    }
    if (!unit) return `_shellac_out ${written} "$@"`;
    return `${share(ending(`${demand} && "_shellac_fn_$@"`), ending('"_shellac_fn_$@"'))} ${entry.name} "$@"`;
  };
  return namesOf({ ...entry, shadows: undefined }).map((name) => {
    if (name === 'shellac') return [name, executableDefinition(callOf(name))];
    const code = functionDefinition(name, callOf(name), entry.shortcut);
    // In POSIX mode, defining a name with a dot or a hyphen ends the shell, and inheriting one is an error.
    return [name, isIdentifier(name) ? code : `[[ -o posix ]]||{ ${code};builtin export -fn ${name};}`];
  });
}
