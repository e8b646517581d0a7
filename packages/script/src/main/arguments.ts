import { readFileSync } from 'node:fs';
import { print, restored } from '@shellac/core/internal';
import { helpText } from './help.ts';
import { checkDefault, firstPositional, type OptionSpec, optionValue, splitArguments, UsageError } from './options.ts';
import type { CommandSpec, MainSpec } from './spec.ts';

type Specs = Record<string, OptionSpec>;
type Spec = MainSpec<Specs, Record<string, CommandSpec>>;

const DRY_RUN: OptionSpec = { type: 'boolean', description: 'Show what would change, and change nothing' };

/** The arguments of one run of a script. */
export class Arguments {
  readonly #name: string;
  readonly #spec: Spec;
  #command: string | undefined;

  constructor(name: string, spec: Spec) {
    this.#name = name;
    this.#spec = spec;
  }

  /** That of the subcommand, once it is known. */
  get usageLine(): string {
    const { commands } = this.#spec;
    const { usage = commands && !this.#command ? '[OPTIONS] COMMAND' : '[OPTIONS]' } = this.#level;
    return ['Usage:', this.#name, this.#command, usage].filter(Boolean).join(' ');
  }

  /** Parses them, or prints the help if they ask for it. */
  read(): { command?: string; options: Record<string, unknown>; positionals: string[] } | undefined {
    const { argv = exactArguments(), commands, dryRun } = this.#spec;
    const words = commands ? this.#takeCommand(argv, commands) : argv;
    const own = { ...this.#spec.options, ...this.#level.options };
    for (const [name, option] of Object.entries(own)) checkDefault(name, option);
    const { all, helpName } = this.#withOurs(own);

    const { given, positionals } = splitArguments(words, all, Object.keys(own));
    if (helpName && given[helpName]) {
      return void print(helpText(this.usageLine, this.#level.description, all, this.#command ? undefined : commands));
    }
    if (commands && !this.#command) {
      const got = positionals.length > 0 ? JSON.stringify(positionals[0]) : 'none';
      throw new UsageError(`The command must be one of ${Object.keys(commands).join(', ')}, got ${got}`);
    }
    const values = Object.entries(own).map(([name, option]) => [name, optionValue(name, option, given[name])]);
    checkCount(positionals, this.#level.positionals ?? this.#spec.positionals);
    if (dryRun && given['dry-run']?.at(-1)) process.env.SHELLAC_DRY_RUN = '1';
    return { ...(this.#command && { command: this.#command }), options: Object.fromEntries(values), positionals };
  }

  get #level(): CommandSpec {
    return (this.#command && this.#spec.commands?.[this.#command]) || this.#spec;
  }

  /** Gives the other words. Only the script's own options may come before its subcommand. */
  #takeCommand(argv: readonly string[], commands: Record<string, CommandSpec>): readonly string[] {
    const { options = {} } = this.#spec;
    const { all } = this.#withOurs(options);
    const at = firstPositional(argv, all);
    splitArguments(argv.slice(0, at), all, Object.keys(options));
    const name = argv[at];
    if (name === undefined || !Object.hasOwn(commands, name)) return argv.slice(0, at + 1);
    this.#command = name;
    return argv.toSpliced(at, 1);
  }

  /** Adds `--dry-run` and `--help`. Where the script has a `--help` of its own, `-h` alone is ours. */
  #withOurs(own: Specs): { all: Specs; helpName: string | undefined } {
    const all = { ...own };
    if (this.#spec.dryRun) all['dry-run'] ??= DRY_RUN;
    const short = Object.values(own).some((option) => option.short === 'h') ? undefined : 'h';
    const helpName = own.help ? short : 'help';
    if (!helpName || own[helpName]) return { all, helpName: undefined };
    return { all: { ...all, [helpName]: { type: 'boolean', short, description: 'Show this help' } }, helpName };
  }
}

function checkCount(
  positionals: readonly string[],
  { min = 0, max = Infinity }: CommandSpec['positionals'] = {},
): void {
  if (positionals.length > max) throw new UsageError(`Unexpected argument ${JSON.stringify(positionals[max])}`);
  if (positionals.length >= min) return;
  const count = `${min === max ? '' : 'at least '}${min} argument${min === 1 ? '' : 's'}`;
  throw new UsageError(`Expected ${count}, got ${positionals.length}`);
}

/** Node puts U+FFFD for bytes that are not UTF-8, but Linux keeps the originals. */
export function exactArguments(): string[] {
  const words = process.argv.slice(2);
  if (process.platform !== 'linux' || !words.some((word) => word.includes('\ufffd'))) return words;
  const originals = readFileSync('/proc/self/cmdline', 'latin1')
    .split('\0')
    .slice(-words.length - 1, -1);
  return words.map((word, at) => restored(word, originals[at]));
}
