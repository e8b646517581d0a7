import { parsePartial, parseVersion, precedence, raised, type Version } from './semver.ts';

/** A test of a version: `<`, `=` or `>` among the signs lets it be less than `limit`, equal to it or greater. */
interface Bound {
  signs: string;
  limit: Version;
}

const COMPARATOR = /^([<>]=?|~>?|\^|=|)=?(.*)/s;

/** Nothing comes before this pre-release. */
const EARLIEST = ['0'];

/**
 * Tells whether a version is in one of npm's ranges, such as `^1.2`, `~1.2.3`, `1.x`, `>=1.2 <2 || 3` or `1.2 - 1.5`. A
 * pre-release is in it only if the range names a pre-release of the same version.
 *
 * @throws SyntaxError if either is malformed, where npm would say no.
 * @shell semver_satisfies
 * @example
 * ```ts
 * semverSatisfies('1.4.2', '^1.2'); // => true
 * semverSatisfies('1.5.0-rc.1', '^1.2'); // => false
 * ```
 */
export function semverSatisfies(version: string, range: string): boolean {
  const [given, choices] = [parseVersion(version), range.split('||').map((choice) => boundsOf(choice, range))];
  const isRelease = given.prerelease.length === 0;
  // To npm, a choice that allows every release is the whole range.
  if (choices.some((bounds) => bounds.length === 0)) return isRelease;
  const isKin = ({ limit }: Bound) => limit.prerelease.length > 0 && limit.numbers.join() === given.numbers.join();
  const admits = ({ signs, limit }: Bound) => signs.includes('<=>'.charAt(precedence(given, limit) + 1));
  return choices.some((bounds) => bounds.every(admits) && (isRelease || bounds.some(isKin)));
}

function boundsOf(choice: string, range: string): Bound[] {
  const words = choice.replace(/(?<=[<>=~^])\s+/g, '').match(/\S+/g) ?? [];
  const comparators = words.length === 3 && words[1] === '-' ? [`>=${words[0]}`, `<=${words[2]}`] : words;
  const bounds = comparators.flatMap((word) => {
    const [, operator = '', rest = ''] = COMPARATOR.exec(word) ?? [];
    const partial = parsePartial(rest);
    if (partial) return expand(operator, partial);
    const rule = 'it must be like ^1.2, ~1.2.3, 1.x, ">=1.2 <2 || 3" or "1.2 - 1.5"';
    throw new SyntaxError(`Cannot read a range of versions: ${rule}, got ${JSON.stringify(range)}`);
  });
  return bounds.filter(
    ({ signs, limit }) => signs !== '>=' || [...limit.numbers, ...limit.prerelease].join() !== '0,0,0',
  );
}

function expand(operator: string, { numbers, prerelease }: Version): Bound[] {
  const last = numbers.length - 1;
  const lowest = [0, 1, 2].map((at) => numbers[at] ?? 0n);
  const from = (start: bigint[]): Bound => ({ signs: '>=', limit: { numbers: start, prerelease } });
  const before = (end: bigint[]): Bound => ({ signs: '<', limit: { numbers: end, prerelease: EARLIEST } });
  const keeping = (at: number) => [from(lowest), before(raised(numbers, at))];

  if (last < 0) return operator === '<' || operator === '>' ? [before(lowest)] : [];
  if (operator.startsWith('~')) return keeping(Math.min(last, 1));
  if (operator === '^') return keeping(numbers.findIndex((number, at) => number > 0n || at === last));
  if (last === 2) return [{ signs: operator || '=', limit: { numbers, prerelease } }];
  if (operator === '>') return [from(raised(numbers, last))];
  if (operator === '>=') return [from(lowest)];
  if (operator === '<') return [before(lowest)];
  return operator === '<=' ? [before(raised(numbers, last))] : keeping(last);
}
