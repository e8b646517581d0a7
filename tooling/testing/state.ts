import { vi } from 'vitest';
import { run } from './process.ts';

/** All that can be known of a tree but when it was read: two that are equal show that nothing was touched. */
export function stateOf(root = '.'): string {
  const listing = `find "$0" -printf '%p %y %m %U:%G %i %n %T@ %C@ %l\\n' -type f -exec cksum {} + | sort`;
  return run(['sh', '-c', listing, root], { cwd: process.cwd(), encoding: 'latin1' }).stdout;
}

/** Calls a function with `SHELLAC_DRY_RUN` on, and gives its result and what it wrote on stderr. */
export async function inDryRun<Result>(call: () => Result): Promise<{ result: Awaited<Result>; said: string }> {
  let said = '';
  const spy = vi.spyOn(process.stderr, 'write').mockImplementation((text) => {
    said += text;
    return true;
  });
  process.env.SHELLAC_DRY_RUN = '1';
  try {
    return { result: await call(), said };
  } finally {
    delete process.env.SHELLAC_DRY_RUN;
    spy.mockRestore();
  }
}
