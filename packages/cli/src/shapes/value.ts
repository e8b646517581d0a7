import { Failure } from '../command/failure.ts';
import type { Context } from '../io/context.ts';
import type { Input } from '../io/input.ts';

/** The `stdin` of a declaration that uses {@link eachValue}. */
export const VALUES_STDIN = 'One value a line, when there is no operand.';

/**
 * Converts each operand or, with none, each trimmed line of stdin that is not blank.
 * Operands are all converted before any is printed, so that a bad one leaves no partial result.
 */
export function* eachValue<Result>(
  operands: string | readonly string[] | undefined,
  label: string,
  { stdin }: Context,
  convert: (value: string) => Result,
): Generator<Result> {
  const words = [operands ?? []].flat();
  const results =
    words.length > 0 || stdin.isTTY
      ? words.map((word) => convert(word))
      : valuesIn(stdin, (record) => (record.trim() === '' ? undefined : convert(record.trim())));
  let isEmpty = true;
  for (const result of results) {
    isEmpty = false;
    yield result;
  }
  if (isEmpty) throw new Failure(`missing argument ${label}`, 'missing');
}

/** Reads each record of an input, leaving out those that give `undefined`. An error is made to name its line. */
export function* valuesIn<Value>(
  input: Input,
  read: (record: string) => Value | undefined,
  records: Iterable<string> = input.records(),
  before = 0,
): Generator<Value> {
  let line = before;
  for (const record of records) {
    line++;
    let value: Value | undefined;
    try {
      value = read(record);
    } catch (error) {
      if (error instanceof Error) error.message = `${input.name}, line ${line}: ${error.message}`;
      throw error;
    }
    if (value !== undefined) yield value;
  }
}
