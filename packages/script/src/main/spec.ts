import type { OptionSpec, OptionValues } from './options.ts';

/** One subcommand of a script. Its key in {@link MainSpec} is its name. */
export interface CommandSpec {
  /** What it does, for `--help`. */
  description?: string | undefined;
  /** What follows its name in the usage line. The default is `[OPTIONS]`. */
  usage?: string | undefined;
  /** Its options, besides those of the script. */
  options?: Record<string, OptionSpec> | undefined;
  /** How many other arguments it takes. The default is that of the script. */
  positionals?: { min?: number | undefined; max?: number | undefined } | undefined;
}

/** What a script is called, and what it takes. */
export interface MainSpec<
  Options extends Record<string, OptionSpec>,
  Commands extends Record<string, CommandSpec> = Record<never, never>,
> {
  /** Its name in messages. The default is the base name of its file. */
  name?: string | undefined;
  /** What it does, for `--help`. */
  description?: string | undefined;
  /** What follows the name in the usage line. The default is `[OPTIONS]`. */
  usage?: string | undefined;
  /** Its options, by their long names. */
  options?: Options | undefined;
  /** How many other arguments it takes. The default is any number. */
  positionals?: { min?: number | undefined; max?: number | undefined } | undefined;
  /** Its subcommands, of which the first argument that is no option must name one. */
  commands?: Commands | undefined;
  /** Adds `--dry-run`, which switches `SHELLAC_DRY_RUN` on. */
  dryRun?: boolean | undefined;
  /** How long its async cleanups may take in all. The default is 10,000. */
  graceMs?: number | undefined;
  /** The arguments. The default is those of the process. */
  argv?: readonly string[] | undefined;
}

/** What a script was called with. */
export interface MainInput<Options extends Record<string, OptionSpec>> {
  /** The value of each option. */
  options: OptionValues<Options>;
  /** The other arguments. */
  positionals: string[];
}

/** What a script with subcommands was called with. Testing `command` narrows the type of `options`. */
export type CommandInput<Options extends Record<string, OptionSpec>, Commands extends Record<string, CommandSpec>> = {
  [Name in keyof Commands]: {
    command: Name;
    options: Commands[Name] extends { options: infer Own extends Record<string, OptionSpec> }
      ? OptionValues<Omit<Options, keyof Own>> & OptionValues<Own>
      : OptionValues<Options>;
    positionals: string[];
  };
}[keyof Commands];
