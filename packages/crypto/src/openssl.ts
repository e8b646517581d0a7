import { type KeyObject, randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ProgramResult, runProgram } from '@shellac/core';
import type { Data } from './data.ts';
import { complaintOf, inPrivateFolder, type ToolOptions } from './tool.ts';

/** One run of `openssl`. Only the arguments can be seen by other users, so they hold no secret. */
export interface Call {
  args: readonly string[];
  input?: Data;
  /** Options that name a file, each with the content of that file. */
  files?: Record<string, string>;
  /** Options that name a password, each with that password. */
  passwords?: Record<string, string>;
  /** The option that names a private key, and that key. */
  key?: readonly [option: string, key: KeyObject];
}

/** Runs `openssl`, and tells how it ended. */
export async function runOpenssl(call: Call, { timeoutMs, signal }: ToolOptions): Promise<ProgramResult> {
  const { input, files = {}, passwords = {} } = withKeyAsFile(call);
  const args = [...call.args];
  const env: Record<string, string> = {};
  for (const [option, password] of Object.entries(passwords)) {
    const variable = `SHELLAC_${option.slice(1).toUpperCase()}`;
    env[variable] = password;
    args.push(option, `env:${variable}`);
  }
  const run = () => runProgram('openssl', args, { env, input, timeoutMs, signal });
  if (Object.keys(files).length === 0) return run();
  return inPrivateFolder((folder) => {
    for (const [option, content] of Object.entries(files)) {
      const path = join(folder, `${option.slice(1)}.pem`);
      writeFileSync(path, content, { mode: 0o600 });
      args.push(option, path);
    }
    return run();
  });
}

/** Runs `openssl`, which must succeed. */
export async function openssl(action: string, call: Call, options: ToolOptions): Promise<ProgramResult> {
  const result = await runOpenssl(call, options);
  if (result.status !== 0) throw failureOf(action, result);
  return result;
}

/** Words a failure by the first line of stderr, or by its reason alone if it is one from OpenSSL's error stack. */
export function failureOf(action: string, { status, stderr }: ProgramResult): Error {
  const [line = ''] = stderr.trim().split('\n');
  const reason = /:error:\w+:[^:]*:[^:]*:([^:]+)/.exec(line)?.[1] ?? line;
  return new Error(`Cannot ${action}: ${complaintOf('openssl', { status, stderr: reason })}`);
}

/** A key goes to disk only under a password that is used once, so even a kill leaves nothing of use behind. */
function withKeyAsFile(call: Call): Call {
  if (!call.key) return call;
  const [option, key] = call.key;
  const passphrase = randomBytes(32).toString('hex');
  const pem = String(key.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase }));
  return { ...call, files: { ...call.files, [option]: pem }, passwords: { ...call.passwords, '-passin': passphrase } };
}
