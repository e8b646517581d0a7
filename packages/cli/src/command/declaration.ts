import type { Shell } from '../bash/shell.ts';
import type { Context } from '../io/context.ts';
import type { Statuses } from './failure.ts';
import type { Operands, Options, OptionValues } from './syntax.ts';

/**
 * How options are told from operands. By default only the declared ones are options, each once and ahead of the
 * operands; any other word that starts with a dash, `--` too, is an operand.
 */
export interface Parsing {
  /**
   * Follows `getopt`, if the command has options: an unknown one is an error, short ones can be bundled, a value can
   * be attached, and `--` ends them. `-` and a negative number are still operands. `always` does so even for a
   * command that has no options.
   */
  strict?: boolean | 'always';
  /** Whether `--` ends the options, whatever `strict` says. */
  dashes?: boolean;
  /** `anywhere` also finds options after operands. `notLast` takes the last word for an operand, whatever it is. */
  position?: 'leading' | 'anywhere' | 'notLast';
  /** Whether operands beyond the declared ones are dropped, not refused. */
  ignoreSurplus?: boolean;
}

/** What the commands of a module have in common. Each can override any part. */
export interface Conventions {
  statuses?: Partial<Statuses>;
  parsing?: Parsing;
  /**
   * The variables that it reads, directly or through a package. The resident helper is sent no others, but for those of
   * the dry run, which every command gets.
   */
  env?: readonly string[];
  /** Set if it runs other programs, waits, uses the terminal or takes signals, and so needs a process of its own. */
  standalone?: boolean;
  /**
   * Set if it changes files or other state, as an `action` does unless it says not. The resident helper then takes on
   * the caller's umask, and never runs it twice. It must read any stdin before it makes a change, and needs a sample
   * in `tooling/dry-run/samples.ts`, as one that `touches` or `wraps` anything does.
   */
  changes?: boolean;
  /** Set if it never opens what its operands name, so that a pipe or a huge file cannot hold up the resident helper. */
  opensNothing?: boolean;
  /** What it can reach besides files that its operands name. A sweep of all commands must not call it. */
  touches?: 'network' | 'processes' | 'system';
}

/**
 * The bash that answers the plain case of a command in the calling shell, with the operands as `$1` and on. It must agree
 * with the command in any locale and under any shell option, as `src/bash/shortcut.test.ts` checks.
 */
export interface Shortcut {
  /** The inside of a `[[ ]]` that holds for the plain case, with any `||` in brackets. Other calls go to the command. */
  when?: string;
  /** One command, whose output and status are the answer. */
  run: string;
}

/** All of a declaration but its behaviour. */
export interface Description<Spec extends string = string, Specs extends Options = Options> extends Conventions {
  /** One line in the imperative, with no full stop. */
  summary: string;
  /** Sentences for what a shell user could not guess from the summary and the usage. */
  details?: string;
  aliases?: readonly string[];
  /**
   * Set if it exists only for scripts of the bash original, to what a new script uses: words that complete "new ones
   * use", with any code in backticks. The help and the site then list it after the others.
   */
  legacy?: string;
  /** A further name that would hide a program or a builtin. */
  shadows?: string;
  /** The include paths that define that name. By default it is the one named after the command, or else all. */
  shadowsIn?: readonly string[];
  /** Set if that name is only wanted where the system lacks the program. */
  standIn?: boolean;
  /** The bash to run when a script includes one of these paths. */
  onInclude?: Readonly<Record<string, string>>;
  operands?: Spec;
  options?: Specs;
  /** The forms to show, less the name, where the one derived from `options` and `operands` would mislead. */
  usage?: readonly string[];
  /** The commands to run in its place, with the remaining words, when the first word is one of these. */
  subcommands?: Readonly<Record<string, Command>>;
  /** What it reads from stdin, and when. */
  stdin?: string;
  /**
   * Set if it runs a COMMAND of the caller's, which is to inherit what Node would not pass on. As a program it is then
   * run by bash, and `bin/shellac.js` must name it: see `src/launcher.ts`.
   */
  wraps?: boolean;
  /** For a function that must act on the calling shell: `true`, or `'written'` if `bash/` has all of its code. */
  bashOnly?: boolean | 'written';
  /** For a trivial command that scripts call in loops. */
  shortcut?: Shortcut;
}

/** The first parameter of `run`. `verbatim` tells whether a `--` ended the options. */
export type Arguments<Spec extends string, Specs extends Options> = Operands<Spec> &
  OptionValues<Specs> & { verbatim: boolean };

export type NoOptions = Record<never, never>;

/** Exact output: nothing is added to it. */
export type Printed = string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/**
 * The result, inferred from `run` alone. Unlike `NoInfer` this keeps a union apart; and it is `never` while the
 * compiler checks a named formatter before it has inferred anything.
 */
type Inferred<Result> = unknown extends Result ? never : [Result][Result extends unknown ? 0 : never];

type Item<Result> = Result extends string | Uint8Array
  ? Result
  : Result extends Iterable<infer Each> | AsyncIterable<infer Each>
    ? Each
    : unknown extends Result
      ? Result
      : NonNullable<Result>;

/**
 * How a result reaches the shell. By default a boolean is the status alone, `undefined` is status 1, each item of an
 * array or a stream is a line, and any other value is one line. `--json` replaces the printing and keeps the status.
 */
export interface Presentation<Result, Args> {
  /** The line for the value, or for each item. */
  format?: (item: Item<Result>, args: Args, context: Context) => string;
  /** The whole output, for a result that is not printed as lines. */
  print?: (result: Result, args: Args, context: Context) => Printed;
  /** The line to print, with status 0, when the result is `undefined`. */
  otherwise?: string;
  status?: (result: Result, args: Args) => number;
}

type Effect<Given extends unknown[]> =
  ((...given: Given) => void | Promise<void>) | ((...given: Given) => number | Promise<number>);

/** A declaration as the runner sees it, its types erased. */
export interface Command extends Description, Presentation<unknown, object> {
  hasResult: boolean;
  run(args: object, context: Context): unknown;
}

/** The commands of one file, by canonical name, and the paths by which bash scripts `include` them. */
export interface Section {
  includes: readonly string[];
  commands: Readonly<Record<string, Command>>;
}

/** Declares a command that has a result, which `run` returns as a typed value. */
export function command<Result, const Spec extends string = '', const Specs extends Options = NoOptions>(
  declaration: Description<Spec, Specs> & {
    run(args: Arguments<Spec, Specs>, context: Context): Result | Promise<Result>;
  } & Presentation<Inferred<Result>, NoInfer<Arguments<Spec, Specs>>>,
): Command {
  return { ...declaration, hasResult: true } as unknown as Command;
}

/** Declares a command that is run for its effect, and so refuses `--json`. `run` may return a status. */
export function action<const Spec extends string = '', const Specs extends Options = NoOptions>(
  declaration: Description<Spec, Specs> & { run: Effect<[args: Arguments<Spec, Specs>, context: Context]> },
): Command {
  return { changes: true, ...declaration, hasResult: false } as Command;
}

/** Declares a bash function that computes here and then acts on the calling shell. `run` may return a status. */
export function bashFunction<const Spec extends string = '', const Specs extends Options = NoOptions>({
  run,
  ...description
}: Description<Spec, Specs> & {
  run: Effect<[args: Arguments<Spec, Specs>, shell: Shell, context: Context]>;
}): Command {
  return {
    ...description,
    bashOnly: true,
    hasResult: false,
    run: (args, context) => run(args as Arguments<Spec, Specs>, context.shell as Shell, context),
  };
}

/** Describes a function that is written in bash. */
export function writtenInBash(description: Description): Command {
  return { ...description, bashOnly: 'written', hasResult: false, run: () => undefined };
}

/** Makes the function with which each file of a module declares its section. */
export function sectionWith(
  shared: Conventions,
): (includes: readonly string[], commands: Section['commands']) => Section {
  const complete = (own: Command): Command => ({
    ...shared,
    ...own,
    statuses: { ...shared.statuses, ...own.statuses },
    parsing: { ...shared.parsing, ...own.parsing },
    env: [...(shared.env ?? []), ...(own.env ?? [])],
    ...(own.subcommands && { subcommands: completeAll(own.subcommands) }),
  });
  const completeAll = (commands: Section['commands']) =>
    Object.fromEntries(Object.entries(commands).map(([name, own]) => [name, complete(own)]));
  return (includes, commands) => ({ includes, commands: completeAll(commands) });
}
