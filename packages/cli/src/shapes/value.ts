import { Failure } from '../command/failure.ts';
import type { Context } from '../io/context.ts';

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
  let count = words.length;
  yield* words.map((word) => convert(word));
  if (count > 0) return;
  for (const record of stdin.isTTY ? [] : stdin.records()) {
    const value = record.trim();
    if (value === '') continue;
    count++;
    yield convert(value);
  }
  if (count === 0) throw new Failure(`missing argument ${label}`, 'missing');
}
