import { sectionWith } from '../../command/declaration.ts';

const SHARED = { statuses: { invalid: 1 }, parsing: { strict: 'always' } } as const;

export const section = sectionWith({ ...SHARED, opensNothing: true });

export const networkSection = sectionWith({
  ...SHARED,
  standalone: true,
  touches: 'network',
  env: ['SHELLAC_NET_TIMEOUT'],
});

/** What a command that makes HTTPS requests reads through Node. */
export const TLS_ENV = ['NODE_EXTRA_CA_CERTS'];

export const FAMILY = { family: [{ '-4': 4, '-6': 6 }, 'Use IPv4, the default, or IPv6'] } as const;
