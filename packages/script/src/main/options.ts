import { parseDecimal } from '../settings/decimal.ts';

/** One option of a script. Its key in {@link MainSpec} is its long name. */
export interface OptionSpec {
  /** What it takes: nothing, text, or a finite decimal number. A boolean is switched off by `--no-NAME`. */
  type: 'boolean' | 'string' | 'number';
  /** Its one-letter name. */
  short?: string | undefined;
  /** Its line of help. */
  description?: string | undefined;
  /** Its value when it is absent. */
  default?: boolean | string | number | readonly (string | number)[] | undefined;
  /** Whether it is a mistake to leave it out. */
  required?: boolean | undefined;
  /** Whether it may be repeated, which makes its value an array. */
  multiple?: boolean | undefined;
  /** The only values that it takes. */
  choices?: readonly string[] | undefined;
}

/** The values of a script's options. Only one with neither `default` nor `required` may be `undefined`. */
export type OptionValues<Options extends Record<string, OptionSpec>> = {
  -readonly [Name in keyof Options]: Options[Name] extends { multiple: true }
    ? OneValue<Options[Name]>[]
    : Options[Name] extends { type: 'boolean' } | { required: true } | { default: NonNullable<unknown> }
      ? OneValue<Options[Name]>
      : OneValue<Options[Name]> | undefined;
};

type OneValue<Spec extends OptionSpec> = {
  boolean: boolean;
  number: number;
  string: Spec extends { choices: readonly (infer Choice)[] } ? Choice : string;
}[Spec['type']];

/**
 * The error for a script that was called wrongly. {@link main} follows its message with the usage line, and ends with
 * status 2.
 *
 * @example
 * ```ts no-run
 * await main({ usage: 'FROM TO' }, ({ positionals: [from, to] }) => {
 *   if (from === to) throw new UsageError('FROM and TO must differ');
 * });
 * ```
 */
export class UsageError extends Error {
  /** Identifies the error where `instanceof` cannot, as between two copies of this package. */
  override readonly name = 'UsageError';
}

type Specs = Readonly<Record<string, OptionSpec>>;
type Given = (string | boolean)[];

/** Finds what was given for each option, and the positionals. A `negatable` boolean also has `--no-NAME`. */
export function splitArguments(argv: readonly string[], specs: Specs, negatable: readonly string[]) {
  const negations = negatable.filter((name) => specs[name]?.type === 'boolean').map((name) => `no-${name}`);
  const given: Record<string, Given> = Object.create(null);
  const positionals: string[] = [];
  const flags = Object.fromEntries(negations.map((name) => [name, { type: 'boolean' } as const]));
  for (const token of tokensOf(argv, { ...flags, ...specs }, true)) {
    if (token.kind === 'positional') positionals.push(token.value);
    if (token.kind !== 'option') continue;
    const isNegation = !Object.hasOwn(specs, token.name);
    const name = isNegation ? token.name.slice('no-'.length) : token.name;
    given[name] ??= [];
    given[name].push(token.value ?? !isNegation);
  }
  return { given, positionals };
}

/** The place of the first word that is neither an option nor its value, or else the number of words. */
export function firstPositional(argv: readonly string[], specs: Specs): number {
  return tokensOf(argv, specs, false).find(({ kind }) => kind === 'positional')?.index ?? argv.length;
}

function tokensOf(argv: readonly string[], specs: Specs, strict: boolean) {
  const options = Object.entries(specs).map(([name, { type, short }]) => [
    name,
    { type: type === 'boolean' ? type : 'string', ...(short !== undefined && { short }) },
  ]);
  try {
    const config = { args: [...argv], options: Object.fromEntries(options), strict, allowPositionals: true };
    return process.getBuiltinModule('node:util').parseArgs({ ...config, tokens: true }).tokens;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('ERR_PARSE_ARGS')) throw error;
    throw new UsageError(message.replace(/\. To specify a positional.*/s, '').replaceAll('\n', ' '));
  }
}

/** Gives an option its typed value. Unless it is `multiple`, the last that was given counts. */
export function optionValue(name: string, spec: OptionSpec, given: Given | undefined): unknown {
  if (given === undefined && spec.required && spec.default === undefined) {
    throw new UsageError(`Option '--${name}' is required`);
  }
  const values = given?.map((each) => (typeof each === 'string' ? convert(name, spec, each) : each));
  const all = values ?? [spec.default ?? []].flat();
  return spec.multiple ? all : (all.at(-1) ?? (spec.type === 'boolean' ? false : undefined));
}

/** Refuses a default that the option's type would belie. */
export function checkDefault(name: string, { type, choices, multiple, default: fallback = [] }: OptionSpec): void {
  const values = [fallback].flat();
  const fits = (value: unknown) => typeof value === type && (choices?.includes(String(value)) ?? true);
  if (values.every(fits) && (multiple || values.length < 2)) return;
  throw new TypeError(
    `Cannot declare --${name}: its default must be a value that it takes, got ${JSON.stringify(fallback)}`,
  );
}

function convert(name: string, { type, choices }: OptionSpec, text: string): string | number {
  const value = type === 'number' ? parseDecimal(text) : text;
  if (value !== undefined && (choices?.includes(text) ?? true)) return value;
  const rule = choices ? `one of ${choices.join(', ')}` : 'a number';
  throw new UsageError(`Option '--${name}' must be ${rule}, got ${JSON.stringify(text)}`);
}
