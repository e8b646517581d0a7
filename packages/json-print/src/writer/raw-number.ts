declare const BRAND: unique symbol;

/** A number that {@link JsonWriter} copies digit for digit. Only {@link rawNumber} makes one. */
export interface RawNumber {
  /** Exists only for the compiler, so that no other object passes for one. */
  readonly [BRAND]: true;
}

export class NumberText implements RawNumber {
  declare readonly [BRAND]: true;
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/**
 * Marks text for {@link JsonWriter} to write as a number, where a `number` would lose digits.
 *
 * @throws SyntaxError if the text is not a number in JSON's grammar.
 * @example
 * ```ts
 * let json = '';
 * new JsonWriter((chunk) => (json += chunk)).value([rawNumber('0.10000000000000000001')]);
 * json; // => '[0.10000000000000000001]\n'
 * rawNumber('.5'); // throws SyntaxError
 * ```
 */
export function rawNumber(text: string): RawNumber {
  if (typeof text === 'string' && isJsonNumber(text)) return Object.freeze(new NumberText(text));
  throw new SyntaxError(`Cannot make a raw number: the text must be a JSON number, got ${JSON.stringify(text)}`);
}

export function isJsonNumber(text: string): boolean {
  return /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/.test(text);
}
