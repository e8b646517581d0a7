/** Reads a finite decimal number. `Number` alone would also take blanks, hex and `Infinity`. */
export function parseDecimal(text: string): number | undefined {
  const value = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}
