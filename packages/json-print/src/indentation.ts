/** Options of {@link pretty} and {@link JsonWriter}. */
export interface IndentOptions {
  /** The spaces for each level, from 1 to 10. By default `pretty` uses 4, and a writer's output is compact. */
  indent?: number | undefined;
}

/** The size of a layout grows with the square of its depth. */
const MAX_DEPTH = 1000;

export function checkIndent(indent: number): void {
  if (!Number.isInteger(indent) || indent < 1 || indent > 10) {
    throw new RangeError(`Cannot lay out JSON: the indent must be an integer from 1 to 10, got ${indent}`);
  }
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) {
    throw new RangeError(`Cannot write JSON: it may be nested at most ${MAX_DEPTH} levels deep, got level ${depth}`);
  }
}
