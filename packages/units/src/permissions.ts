/** For the owner, the group and others: where their three bits lie, and the special bit shown in their last place. */
const CLASSES = [
  { shift: 6, special: 0o4000, marks: '-xSs' },
  { shift: 3, special: 0o2000, marks: '-xSs' },
  { shift: 0, special: 0o1000, marks: '-xTt' },
] as const;

const RWX = /^(?:[r-][w-][-xSs]){2}[r-][w-][-xTt]$/;

/** A file type before the nine characters, and perhaps a mark for an ACL, a security context or attributes after. */
const LISTED = /^.(.{9})[.+@]?$/;

/**
 * Writes mode bits, such as `0o755` or the `mode` of `fs.Stats`, as the nine characters that `ls -l` shows. Bits above
 * `0o7777` are ignored.
 *
 * @throws RangeError if the mode is not an integer from 0 up.
 *
 * @example
 * ```ts
 * modeToRwx(0o100644); // => 'rw-r--r--'
 * ```
 */
export function modeToRwx(mode: number | bigint): string {
  if (mode < 0 || (typeof mode === 'number' && !Number.isSafeInteger(mode))) {
    throw new RangeError(`Cannot write permissions: the mode must be an integer, 0 or more, got ${mode}`);
  }
  const bits = Number(BigInt(mode) & 0o7777n);
  return CLASSES.map(({ shift, special, marks }) => {
    const own = bits >> shift;
    return (own & 4 ? 'r' : '-') + (own & 2 ? 'w' : '-') + marks[(bits & special ? 2 : 0) + (own & 1)];
  }).join('');
}

/**
 * Writes three or four octal digits as the nine characters that `ls -l` shows. It takes only text, because `755` and
 * `0o755` are too easily confused; {@link modeToRwx} takes bits.
 *
 * @throws SyntaxError if the text is not three or four octal digits.
 *
 * @shell octal_to_rwx
 * @example
 * ```ts
 * octalToRwx('640'); // => 'rw-r-----'
 * octalToRwx('1777'); // => 'rwxrwxrwt'
 * ```
 */
export function octalToRwx(octal: string): string {
  if (typeof octal === 'string' && /^[0-7]{3,4}$/.test(octal)) return modeToRwx(Number.parseInt(octal, 8));
  throw new SyntaxError(
    `Cannot read permissions: they must be a text of three or four octal digits, got ${JSON.stringify(octal)}`,
  );
}

/**
 * Reads the nine permission characters, or the whole first column of `ls -l`, and gives three octal digits, or four
 * when setuid, setgid or sticky is set.
 *
 * @throws SyntaxError if a character cannot stand in its place.
 *
 * @shell rwx_to_octal
 * @example
 * ```ts
 * rwxToOctal('rwxr-xr-x'); // => '755'
 * rwxToOctal('-rwsr-xr-x.'); // => '4755'
 * ```
 */
export function rwxToOctal(rwx: string): string {
  const nine = LISTED.exec(rwx)?.[1] ?? rwx;
  if (!RWX.test(nine)) {
    throw new SyntaxError(`Cannot read permissions: they must be written like rwxr-xr-x, got ${JSON.stringify(rwx)}`);
  }
  let bits = 0;
  for (const [at, { shift, special, marks }] of CLASSES.entries()) {
    const [read, write, last = ''] = nine.slice(3 * at);
    const mark = marks.indexOf(last);
    bits |= ((read === 'r' ? 4 : 0) | (write === 'w' ? 2 : 0) | (mark & 1)) << shift;
    if (mark & 2) bits |= special;
  }
  return bits.toString(8).padStart(3, '0');
}

/**
 * Converts permissions to their other form: {@link octalToRwx} if they start with a digit, else {@link rwxToOctal}.
 *
 * @throws SyntaxError if they are in neither form.
 *
 * @shell permissions_convert
 * @example
 * ```ts
 * permissionsConvert('755'); // => 'rwxr-xr-x'
 * permissionsConvert('rwxr-xr-x'); // => '755'
 * ```
 */
export function permissionsConvert(mode: string): string {
  return /^\d/.test(mode) ? octalToRwx(mode) : rwxToOctal(mode);
}
