import { closeSync, openSync, readSync } from 'node:fs';
import { toBytes } from '@shellac/path';

/** A line that {@link validateConfig} refuses. */
export interface InvalidLine {
  /** Its number, from 1. */
  line: number;
  /** Its content, which may be secret. */
  text: string;
}

const MAX_BYTES = 16 * 1024 * 1024;
const VALID_LINE = /^(?:$|#|[A-Za-z_]\w*=[\w@%+:,./-]+$)/;

/**
 * Finds the lines that would do more than assign a plain value if a shell sourced the file. A valid line is empty,
 * starts with `#`, or is `NAME=VALUE`, with a value of ASCII letters, digits and `_@%+:,./-`. Blanks, quotes, `$`, a
 * carriage return and a byte order mark are therefore all invalid.
 *
 * @throws Error if the file cannot be read, or is larger than 16 MiB.
 * @shell validate_config
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 *
 * writeFileSync('app.conf', '# Where to listen\nPORT=80\nHOST=$(hostname)\n');
 * validateConfig('app.conf'); // => [{ line: 3, text: 'HOST=$(hostname)' }]
 * ```
 */
export function validateConfig(file: string): InvalidLine[] {
  return readConfig(file)
    .split('\n')
    .flatMap((text, at) => (VALID_LINE.test(text) ? [] : { line: at + 1, text }));
}

function readConfig(file: string): string {
  const buffer = Buffer.allocUnsafe(MAX_BYTES + 1);
  const fd = openSync(toBytes(file), 'r');
  try {
    for (let length = 0; length <= MAX_BYTES; ) {
      const read = readSync(fd, buffer.subarray(length));
      if (read === 0) return buffer.toString('utf8', 0, length);
      length += read;
    }
  } catch (error) {
    throw Object.assign(error as Error, { path: file });
  } finally {
    closeSync(fd);
  }
  throw new Error(`Cannot validate ${JSON.stringify(file)}: it is larger than the limit of ${MAX_BYTES >> 20} MiB`);
}
