import { bash, scratch } from '@shellac/testing';
import fc from 'fast-check';

/** Ten times the usual number of samples, since one process judges them all. */
export function sample(...columns) {
  return fc.sample(fc.tuple(...columns), 10 * fc.readConfigureGlobal().numRuns);
}

/** Texts made of a few given pieces. */
export function textOf(pieces, constraints = {}) {
  return fc.string({ unit: fc.constantFrom(...pieces), ...constraints });
}

/** Runs a piece of bash once for each row, with the row as `$1` and so on, and gives what it printed each time. */
export function eachInBash(code, rows) {
  const fields = rows.flat().flatMap((field) => [Buffer.from(field), Buffer.of(0)]);
  const loop = `each() { ${code}; }
    while mapfile -t -d '' -n ${rows[0].length} row && ((\${#row[@]})); do each "\${row[@]}"; printf '\\0'; done <rows`;
  return bash(loop, { cwd: scratch({ rows: Buffer.concat(fields) }) }).stdout.split('\0');
}

/** The rows for which a function does not give the expected answer. */
export function differences(rows, answer, expected) {
  return rows
    .map((row, at) => ({ row, actual: answer(...row), expected: expected[at] }))
    .filter((each) => each.actual !== each.expected);
}
