/** The most characters in a number's text, and the most digits that can be asked for. */
export const MAX_DIGITS = 1_000_000;

/** The most values that are held in memory at once. */
export const MAX_VALUES = 10_000_000;

/** Refuses a setting that is not an integer in its range. */
export function checkRange(action: string, name: string, value: number, min: number, max: number): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new RangeError(`Cannot ${action}: ${name} must be an integer from ${min} to ${max}, got ${value}`);
  }
}
