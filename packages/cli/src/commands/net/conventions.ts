import { sectionWith } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { TRUST_ENV } from '../../shapes/network.ts';

const SHARED = { statuses: { invalid: 1 }, parsing: { strict: 'always' } } as const;

export const section = sectionWith({ ...SHARED, opensNothing: true });

export const networkSection = sectionWith({
  ...SHARED,
  standalone: true,
  touches: 'network',
  env: ['SHELLAC_NET_TIMEOUT'],
});

/** What a command that makes HTTP requests reads. */
export const HTTP_ENV = [
  ...['http_proxy', 'https_proxy', 'HTTPS_PROXY', 'all_proxy', 'ALL_PROXY', 'no_proxy', 'NO_PROXY'],
  ...TRUST_ENV,
];

export const HEADER = { header: ['-H|--header HEADER...', 'Send a header, written as NAME: VALUE'] } as const;

/** Splits each HEADER at its colon. No error shows one, as it may be a secret. */
export function headerPairs(words: readonly string[]): [name: string, value: string][] {
  return words.map((word) => {
    const colon = word.indexOf(':');
    if (colon === -1) throw new Failure('HEADER must be NAME: VALUE, got one with no colon', 'usage');
    return [word.slice(0, colon), word.slice(colon + 1)];
  });
}

export const FAMILY = { family: [{ '-4': 4, '-6': 6 }, 'Use IPv4, the default, or IPv6'] } as const;
