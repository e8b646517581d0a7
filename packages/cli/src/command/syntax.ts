/**
 * The two small notations of a declaration. Each is read twice, by the types here and by the functions below them,
 * so a command's usage line, its argument checks and the parameter of its `run` cannot disagree.
 *
 * Operands are written as in a manual: `TEXT`, `[COUNT]`, `[FIRST [STEP]] LAST`, `FILE...`, `[TEXT...|FILE]`.
 * `[FROM=start|end]` takes one of those words. Each is passed to `run` under its first name, in camel case.
 */
export type Operands<Spec extends string> = {
  [Word in Exclude<Words<Spec>, ''> as Key<Bare<Word>>]: Word extends `${string}...${string}`
    ? string[]
    : Choice<Bare<Word>> | (Word extends `[${string}` ? undefined : never);
};

/**
 * An option is its spelling and a line of help. The spelling is a flag (`-b|--bytes`), a flag with a value
 * (`-w|--width WIDTH`), one that may be repeated (`--prune GLOB...`), or a table of flags that exclude each other,
 * with the value that each stands for.
 */
export type Option = readonly [spelling: string | Readonly<Record<string, unknown>>, help: string];

export type Options = Readonly<Record<string, Option>>;

export type OptionValues<Specs extends Options> = { -readonly [Name in keyof Specs]: OptionValue<Specs[Name][0]> };

type OptionValue<Spelling> = Spelling extends `${string} ${string}...`
  ? string[]
  : Spelling extends `${string} ${string}`
    ? string | undefined
    : Spelling extends string
      ? boolean
      : Spelling[keyof Spelling] | undefined;

type Words<Text extends string, Gap extends string = ' '> = Text extends `${infer Word}${Gap}${infer Rest}`
  ? Word | Words<Rest, Gap>
  : Text;
type Bare<Word extends string> = Word extends `[${infer Rest}` | `${infer Rest}]` ? Bare<Rest> : Word;
type Choice<Word extends string> = Word extends `${string}=${infer Listed}` ? Words<Listed, '|'> : string;
type Key<Word extends string> = Camel<Lowercase<Before<Before<Before<Word, '='>, '|'>, '.'>>>;
type Before<Text extends string, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;
type Camel<Name extends string> = Name extends `${infer Head}_${infer Rest}`
  ? `${Head}${Capitalize<Camel<Rest>>}`
  : Name;

/** One place for an operand. */
export interface Slot {
  key: string;
  /** How usage and messages name it. */
  label: string;
  optional: boolean;
  variadic: boolean;
  choices: string[] | undefined;
}

/** One way to spell an option. */
export interface Flag {
  key: string;
  /** The name of its value, if it takes one. */
  argument: string | undefined;
  repeatable: boolean;
  /** What it stands for when it takes no value. */
  value: unknown;
}

export function slotsOf(operands = ''): Slot[] {
  return (operands.match(/\S+/g) ?? []).map((word) => {
    const [, label = '', listed] = /^\[?(\w+)(?:=([^\]]+))?/.exec(word) ?? [];
    return {
      key: label.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
      label,
      optional: word.startsWith('['),
      variadic: word.includes('...'),
      choices: listed?.split('|'),
    };
  });
}

export function flagsOf(options: Options = {}): Map<string, Flag> {
  const flags = new Map<string, Flag>();
  for (const [key, [spelling]] of Object.entries(options)) {
    for (const [form, value] of Object.entries(typeof spelling === 'string' ? { [spelling]: true } : spelling)) {
      const [names = '', argument] = form.replace('...', '').split(' ');
      for (const name of names.split('|')) flags.set(name, { key, argument, repeatable: form.endsWith('...'), value });
    }
  }
  return flags;
}

export function spellingOf([spelling]: Option): string {
  return typeof spelling === 'string' ? spelling : Object.keys(spelling).join('|');
}

/** The ways to call a command, each a line that starts with its name. */
export function usageOf(
  name: string,
  command: { usage?: readonly string[]; options?: Options; operands?: string },
): string[] {
  const options = Object.values(command.options ?? {}).map((option) =>
    `[${spellingOf(option)}]`.replace('...]', ']...'),
  );
  const derived = [...options, command.operands?.replace(/\w+=/g, '') ?? ''].join(' ');
  return (command.usage ?? [derived]).map((form) => `${name} ${form}`.trim());
}
