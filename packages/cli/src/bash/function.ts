import type { Shortcut } from '../command/declaration.ts';

const begin = (step: string): string => `for _shellac_ in "$BASH_COMMAND";do ${step};done 2>&-`;

/**
 * Defines a function that begins as `bash/entry.bash` has it, and then runs `call`, which must end likewise. Every script
 * parses some 1,000 of these, and bash copies one each time that it calls it, so they are kept short.
 *
 * The `function` keyword keeps an alias from replacing the name. The text of a call is lost once any command has begun,
 * but the words of a `for` are expanded before that. `&&:` makes a failure one failure to `set -e` and an ERR trap, at
 * the caller's line.
 */
export function functionDefinition(name: string, call: string, shortcut?: Shortcut): string {
  if (!shortcut) return `function ${name} { ${begin('_shellac_in')};${call}&&:;}`;
  const isPlain = begin(`[[ ! -o xtrace${shortcut.when ? ` && ${shortcut.when}` : ''} ]]||! _shellac_in`);
  return `function ${name} { if ${isPlain};then ${shortcut.run}||_shellac_no;else ${call};fi&&:;}`;
}

/**
 * Defines `shellac`. A copy of it alone, as `export -f` and `declare -f` make for another shell, still runs the
 * executable, so that the other shell can have its own `init`.
 */
export function executableDefinition(call: string): string {
  const [before, after] = [`function shellac { if ${begin('_shellac_in')};then ${call};else `, ' "$@";fi&&:;}'];
  const quoting = 'builtin printf -v _shellac_file %q "$_shellac_dist/../bin/shellac.js"';
  return `{ ${quoting};builtin eval '${before}'"$_shellac_file"'${after}';}`;
}

/** Whether what `declare -f` prints is such a function. */
export function isOurDefinition(code: string): boolean {
  return code.includes('for _shellac_ in');
}
