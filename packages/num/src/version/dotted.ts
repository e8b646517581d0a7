import { compare } from '../compare.ts';
import { isNumeric } from '../predicates.ts';

/**
 * Compares two versions part by part, an absent part being 0. As `sort` expects, it gives -1 when the first is older.
 *
 * @throws SyntaxError unless each is digits joined by single dots, with no `v` and no `-rc1`.
 *
 * @shell num_version_compare
 * @example
 * ```ts
 * versionCompare('1.10', '1.9'); // => 1
 * versionCompare('1.0', '1.0.0'); // => 0
 * ```
 */
export function versionCompare(a: string, b: string): -1 | 0 | 1 {
  const [left, right] = [partsOf(a), partsOf(b)];
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const order = compare(left[at] ?? 0, right[at] ?? 0);
    if (order !== 0) return order;
  }
  return 0;
}

/**
 * Packs the first version in a text into major × 10000 + minor × 100 + patch. A package's epoch, as in `1:2.38`, is
 * left out, and so is a number in a name that comes before a dotted version, as in `bzip2 1.0.8`.
 *
 * @throws SyntaxError if the text has no digit.
 * @throws RangeError if the minor or the patch is above 99, and so would sort wrongly.
 *
 * @shell semver_to_int
 * @example
 * ```ts
 * semverToInt('OpenSSL 1.0.2k-fips'); // => 10002
 * semverToInt('5.15.120'); // throws RangeError
 * ```
 */
export function semverToInt(version: string): number {
  const refusal = (rule: string): string => `Cannot pack a version: ${rule}, got ${JSON.stringify(version)}`;
  const [major, minor = 0, patch = 0] = versionIn(version)?.split('.') ?? [];
  if (major === undefined) throw new SyntaxError(refusal('the text must have a digit'));
  if (Number(minor) > 99 || Number(patch) > 99) {
    throw new RangeError(refusal('the minor and the patch must be at most 99 to sort rightly'));
  }
  const packed = Number(major) * 10_000 + Number(minor) * 100 + Number(patch);
  if (!Number.isSafeInteger(packed)) throw new RangeError(refusal('the result must be a safe integer'));
  return packed;
}

function versionIn(text: string): string | undefined {
  const runs = [...text.matchAll(/(?:\d+:(?=\d))?(\d+(?:\.\d+){0,2})/g)].map(({ 1: run = '', index }) => ({
    run,
    isDotted: run.includes('.'),
    isInName: /(?:\Bv|[a-uw-z_])$/i.test(text.slice(Math.max(index - 2, 0), index)),
  }));
  const hasDotted = runs.some(({ isDotted }) => isDotted);
  return runs.find(({ isDotted, isInName }) => isDotted || !isInName || !hasDotted)?.run;
}

function partsOf(version: string): string[] {
  const parts = version.split('.');
  if (parts.every(isNumeric)) return parts;
  throw new SyntaxError(
    `Cannot compare versions: each must be digits joined by single dots, got ${JSON.stringify(version)}`,
  );
}
