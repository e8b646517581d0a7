/** The most that a width may be, so that a mistaken one cannot fill memory with padding. */
export const MAX_WIDTH = 1_000_000;

/** Refuses a count, a size or a position that is not an integer in range. `action` completes "Cannot". */
export function checkInteger(action: string, name: string, value: number, min = -Infinity, max = Infinity): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  const range = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? `, ${min} or more` : '';
  throw new RangeError(`Cannot ${action}: ${name} must be an integer${range}, got ${value}`);
}

export function checkNotEmpty(action: string, name: string, value: string): void {
  if (value === '') throw new RangeError(`Cannot ${action}: ${name} must not be empty, got ""`);
}

/** Refuses an option that the types rule out, so that a slip in JavaScript is not taken for the default. */
export function checkChoice(action: string, name: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw new RangeError(`Cannot ${action}: ${name} must be one of ${choices.join(', ')}, got ${JSON.stringify(value)}`);
}
