import { ProgramError } from '@shellac/core';
import type { Context } from '../io/context.ts';

/** Waits for a call that runs a program. If the program fails, its stderr and its status become the command's. */
export async function passingOn(call: Promise<unknown>, { stderr }: Context): Promise<number> {
  try {
    await call;
    return 0;
  } catch (error) {
    if (!(error instanceof ProgramError)) throw error;
    stderr.write(error.stderr);
    return error.status;
  }
}
