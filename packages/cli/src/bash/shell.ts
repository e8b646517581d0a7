import { Failure } from '../command/failure.ts';
import { word, words } from './quote.ts';
import { fact } from './request.ts';

/**
 * The bash that called a command. A command has one only as a bash function.
 *
 * Asking it a question ends the command, which then runs again from its start with the answer. So a command asks
 * before it prints, reads or changes anything. What a command has it do is done after the output has been printed.
 */
export class Shell {
  readonly #facts: ReadonlyMap<string, string[]>;
  readonly #steps: string[] = [];
  #question: string | undefined;

  constructor(facts: ReadonlyMap<string, string[]>) {
    this.#facts = facts;
  }

  /** The words that bash makes of `expression`, such as `"$PWD"`. Any data in it must be quoted. */
  expand(expression: string): string[] {
    const known = this.#facts.get(expression);
    if (known) return known;
    this.#question ??= expression;
    throw new Abandoned();
  }

  /** The values of variables, exported or not. A name that is not an identifier has none. */
  variables(names: readonly string[]): Record<string, string | undefined> {
    const wanted = names.filter(isIdentifier);
    const found =
      wanted.length === 0 ? [] : this.expand(wanted.map((name) => `\${${name}+"${name}=$${name}"}`).join(' '));
    return Object.fromEntries(found.map((pair) => pair.split(/=(.*)/s, 2)));
  }

  /** The elements of an array. An unset one is empty. */
  array(name: string): string[] {
    return this.expand(`\${${identifier(name)}[@]+"\${${name}[@]}"}`);
  }

  /** The letters that `declare` shows for a variable, or for the one that it refers to. */
  attributes(name: string): string {
    const [declaration = ''] = isIdentifier(name) ? this.expand(`"$(builtin declare -p ${name} 2>/dev/null)"`) : [];
    const [, flags = '', value = ''] = /^declare -(\S+) \w+(?:="(\w+)"$)?/.exec(declaration) ?? [];
    return flags.includes('n') && value !== name ? this.attributes(value) : flags;
  }

  /** What kind of array a variable is, if it is one. */
  arrayKind(name: string): 'indexed' | 'associative' | undefined {
    const flags = this.attributes(name);
    return flags.includes('A') ? 'associative' : flags.includes('a') ? 'indexed' : undefined;
  }

  /** The names of its functions, builtins and aliases: all of them, or those among `names`. */
  commands(names?: readonly string[]): string[] {
    if (names?.length === 0) return [];
    const list = (prefix: string) => `builtin compgen -A function -ab -- ${word(prefix)};`;
    const [listed = ''] = this.expand(`"$(${(names ?? ['']).map(list).join(' ')})"`);
    return listed
      .split('\n')
      .filter((name) => name !== '' && !name.startsWith('_shellac_') && (names?.includes(name) ?? true));
  }

  /**
   * Has it run a command, in which any data must be quoted. If that fails, the function returns its status. The caller
   * may have a function of any name, so a builtin is reached through `builtin`, and a command of ours by its inner name.
   */
  run(code: string): void {
    this.#steps.push(`{ ${code}; } || return "$?";`);
  }

  /** Has it assign a variable, or replace an array. One that would evaluate the value, or take it for keys, is refused. */
  set(name: string, value: string | Iterable<string>): void {
    identifier(name);
    const isList = typeof value !== 'string';
    const values = isList ? [...value] : [value];
    const unfit = (isList ? 'hr' : '') + (values.every((each) => /^(0|-?[1-9]\d{0,17})$/.test(each)) ? '' : 'i');
    if (unfit) this.run(`_shellac_settable ${name} ${unfit}`);
    this.run(isList ? `${name}=(${words(values)})` : `${name}=${words(values)}`);
  }

  /** The line of bash that makes the call again with the answer to the command's question, if it asked one. */
  retry(moreFacts = ''): string | undefined {
    if (this.#question === undefined) return undefined;
    const answer = fact(word(this.#question), '${#_shellac_fact[@]}', '${_shellac_fact[@]+"${_shellac_fact[@]}"}');
    return `local _shellac_fact; _shellac_fact=(${this.#question}); _shellac_call ${moreFacts} ${answer} "$@"`;
  }

  /** The line of bash that ends the call. */
  ending(status: number): string {
    return `${this.#steps.join('')}return ${status}`;
  }
}

/** Ends a try at a call that is going to be made again. */
export class Abandoned extends Error {
  override readonly name = 'Abandoned';
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

/** Bash would evaluate a subscript in a name, so only a plain one may reach it. */
export function identifier(name: string): string {
  if (isIdentifier(name)) return name;
  throw new Failure(`not a valid variable name: ${JSON.stringify(name)}`, 2);
}
