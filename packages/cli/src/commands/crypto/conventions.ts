import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({ statuses: { invalid: 1 } });

/** For the commands to which every mistake is status 1. */
export const ALWAYS_1 = { statuses: { missing: 1, usage: 1 } } as const;

/** The most results that one call makes. */
export const MAX_COUNT = 10_000_000;

export function* repeat<Result>(count: number, make: () => Result): Generator<Result> {
  for (let made = 0; made < count; made++) yield make();
}
