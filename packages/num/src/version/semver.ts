/** A version by SemVer 2.0, less its build metadata, which never counts. */
export interface Version {
  /** Major, minor and patch. */
  numbers: readonly bigint[];
  prerelease: readonly string[];
}

/** The part of a version that {@link semverBump} raises. */
export type SemverPart = 'major' | 'minor' | 'patch';

const PARTS: readonly string[] = ['major', 'minor', 'patch'];

const FORM = /^v?([^-+]+)(?:-([^+]+))?(?:\+([\dA-Za-z.-]+))?$/;
const NUMBER = /^(?:0|[1-9]\d*)$/;
const IDENTIFIER = /^(?!0\d+$)[\dA-Za-z-]+$/;
const WILDCARD = /^[xX*]$/;

/**
 * Orders two versions by SemVer 2.0: a pre-release comes before its release, and build metadata does not count. A
 * leading `v` is allowed.
 *
 * @throws SyntaxError if either is not a whole version. `versionCompare` takes any number of parts.
 * @shell semver_compare
 * @example
 * ```ts
 * ['1.10.0', 'v1.2.0', '1.2.0-rc.1'].sort(semverCompare); // => ['1.2.0-rc.1', 'v1.2.0', '1.10.0']
 * ```
 */
export function semverCompare(a: string, b: string): number {
  return precedence(parseVersion(a), parseVersion(b));
}

/**
 * Gives the next version, and keeps a leading `v`. As with `npm version`, a pre-release of that very version becomes
 * its release.
 *
 * @throws SyntaxError if `version` is not a whole version.
 * @shell semver_bump
 * @example
 * ```ts
 * semverBump('v1.4.2', 'minor'); // => 'v1.5.0'
 * semverBump('2.0.0-rc.1', 'major'); // => '2.0.0'
 * ```
 */
export function semverBump(version: string, part: SemverPart): string {
  const at = PARTS.indexOf(part);
  if (at < 0) {
    throw new RangeError(`Cannot bump a version: the part must be major, minor or patch, got ${JSON.stringify(part)}`);
  }
  const { numbers, prerelease } = parseVersion(version);
  const isAnnounced = prerelease.length > 0 && numbers.slice(at + 1).every((number) => number === 0n);
  return (version.trim().startsWith('v') ? 'v' : '') + (isAnnounced ? numbers : raised(numbers, at)).join('.');
}

export function parseVersion(text: string): Version {
  const version = parsePartial(text.trim());
  if (version?.numbers.length === 3) return version;
  const rule = 'it must be MAJOR.MINOR.PATCH[-PRERELEASE][+BUILD], with no leading zeros';
  throw new SyntaxError(`Cannot read a version: ${rule}, got ${JSON.stringify(text)}`);
}

/** Reads a version whose last numbers may be left out or be wildcards, as in a range. It then has fewer. */
export function parsePartial(text: string): Version | undefined {
  const [, core = '', suffix, build] = FORM.exec(text) ?? [];
  const [parts, prerelease] = [core.split('.'), suffix?.split('.') ?? []];
  const given = parts.filter((part) => NUMBER.test(part));
  const isValid =
    (suffix === undefined ? parts.length <= 3 : parts.length === 3) &&
    parts.slice(given.length).every((part) => WILDCARD.test(part)) &&
    parts.slice(0, given.length).every((part) => NUMBER.test(part)) &&
    prerelease.every((identifier) => IDENTIFIER.test(identifier)) &&
    !build?.split('.').includes('');
  return isValid ? { numbers: given.map(BigInt), prerelease: given.length === 3 ? prerelease : [] } : undefined;
}

/** Three numbers, of which the one at `at` is one more, and those after it are zero. */
export function raised(numbers: readonly bigint[], at: number): bigint[] {
  return [0, 1, 2].map((each) => (each > at ? 0n : (numbers[each] ?? 0n) + (each === at ? 1n : 0n)));
}

export function precedence(a: Version, b: Version): number {
  return (
    inTurn(a.numbers, b.numbers, order) ||
    order(b.prerelease.length > 0, a.prerelease.length > 0) ||
    inTurn(a.prerelease, b.prerelease, orderIdentifiers)
  );
}

/** Numbers come first, by their value. */
function orderIdentifiers(a: string, b: string): number {
  const isNumber = NUMBER.test(a);
  return order(NUMBER.test(b), isNumber) || (isNumber ? order(BigInt(a), BigInt(b)) : order(a, b));
}

function inTurn<Item>(a: readonly Item[], b: readonly Item[], compare: (a: Item, b: Item) => number): number {
  const at = a.findIndex((item, each) => each < b.length && item !== b[each]);
  return at < 0 ? order(a.length, b.length) : compare(a[at] as Item, b[at] as Item);
}

function order<Value>(a: Value, b: Value): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
