import { promptPassword } from '@shellac/script';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';

interface Sources {
  /** A PASSWORD operand. Left out or `-`, it selects the other sources. */
  operand?: string | undefined;
  /** Set if it is being chosen, and so is typed twice. */
  isNew?: boolean;
}

/** The password for `purpose`: the operand, else `SHELLAC_PASSWORD`, else typed at a prompt, else a line of stdin. */
export async function passwordFor(purpose: string, { env, stdin }: Context, sources: Sources = {}): Promise<string> {
  const { operand = '-', isNew = false } = sources;
  const given = operand === '-' ? env.SHELLAC_PASSWORD : operand;
  const password = given ?? (stdin.isTTY ? await typed(purpose, isNew) : stdin.firstRecord());
  if (password === undefined)
    throw new Failure(`no password for ${purpose}: set SHELLAC_PASSWORD, or give it on stdin`);
  // Node reads a byte of a variable that is not UTF-8 as this, so that different passwords would become one.
  if (password.includes('\ufffd') || !password.isWellFormed()) throw new Failure('the password must be UTF-8');
  return password;
}

async function typed(purpose: string, isNew: boolean): Promise<string | undefined> {
  const password = await promptPassword(`${isNew ? 'New password' : 'Password'} for ${purpose}`);
  if (isNew && password !== undefined && (await promptPassword('The same again')) !== password) {
    throw new Failure('the two passwords differ');
  }
  return password;
}
