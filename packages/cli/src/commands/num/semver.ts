import { type SemverPart, semverBump, semverCompare, semverSatisfies } from '@shellac/num';
import { command, sectionWith } from '../../command/declaration.ts';

const VERSION = 'A version is MAJOR.MINOR.PATCH[-PRERELEASE][+BUILD], and may begin with v.';

export default sectionWith({ parsing: { strict: 'always' }, opensNothing: true })([], {
  semver_compare: command({
    summary: 'Print -1, 0 or 1 as the version A is before B, the same, or after it',
    details: VERSION,
    operands: 'A B',
    run: ({ a, b }) => semverCompare(a, b),
  }),
  semver_satisfies: command({
    summary: "Test whether VERSION is in one of npm's ranges, such as ^1.2",
    details: `${VERSION} A malformed VERSION or RANGE is status 2.`,
    operands: 'VERSION RANGE',
    run: ({ version, range }) => semverSatisfies(version, range),
  }),
  semver_bump: command({
    summary: 'Print the next major, minor or patch version',
    details: `${VERSION} A pre-release of that very version becomes its release.`,
    operands: 'PART VERSION',
    usage: ['major|minor|patch VERSION'],
    run: ({ part, version }) => semverBump(version, part as SemverPart),
  }),
});
