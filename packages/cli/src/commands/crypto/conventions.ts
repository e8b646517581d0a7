import { sectionWith } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';

export const section = sectionWith({ statuses: { invalid: 1 } });

/** For the commands to which every mistake is status 1. */
export const ALWAYS_1 = { statuses: { missing: 1, usage: 1 } } as const;

/** The most results that one call makes. */
const MAX_COUNT = 10_000_000;

export function countOf(word = '1'): number {
  return integer(word, 'COUNT', { min: 0, max: MAX_COUNT });
}

export function* repeat<Result>(count: number, make: () => Result): Generator<Result> {
  for (let made = 0; made < count; made++) yield make();
}

/** For the commands that may run `openssl`, which reads many variables that only a process of the caller's has. */
export const OPENSSL = { env: ['PATH'], standalone: true } as const;

/** For those that have it judge a certificate by the system's trust store. */
export const VERIFIER = { ...OPENSSL, env: [...OPENSSL.env, 'SSL_CERT_DIR', 'SSL_CERT_FILE'] } as const;

/** For the commands that may need a password. */
export const PASSWORD = {
  env: ['PATH', 'SHELLAC_PASSWORD'],
  standalone: true,
  stdin:
    'The password, when one is needed and SHELLAC_PASSWORD is not set: asked for on a terminal, else the first line.',
} as const;
