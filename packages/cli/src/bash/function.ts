/**
 * Defines a function that begins as `bash/entry.bash` has it, and then runs `call`, which must end likewise. Every script
 * parses some 800 of these, so they are kept short.
 *
 * The `function` keyword keeps an alias from replacing the name. The text of a call is lost once any command has begun,
 * but the words of a `for` are expanded before that. `&&:` makes a failure one failure to `set -e` and an ERR trap, at
 * the caller's line.
 */
export function functionDefinition(name: string, call: string): string {
  return `function ${name} { for _shellac_ in "$BASH_COMMAND";do _shellac_in;done 2>&-;${call}&&:;}`;
}
