import { readdirSync, readFileSync } from 'node:fs';
import { fakeProgram, installed, run, scratch } from '@shellac/testing';
import { expect, test, vi } from 'vitest';
import { createP12, createP12Truststore, genCsr, p12ToPem, passwdHash, selfSigned } from './index.ts';
import { newKey } from './pki/pki.fixture.ts';

function temporaryFolder() {
  const folder = scratch();
  vi.stubEnv('TMPDIR', folder);
  return folder;
}

test.skipIf(!installed('openssl'))('no secret is in an argument, or in a file that is readable or stays', async () => {
  const real = run(['sh', '-c', 'command -v openssl']).stdout.trim();
  const log = scratch();
  const calls = fakeProgram(
    'openssl',
    `find "$TMPDIR" -mindepth 1 -exec ls -ld {} + >>${log}/modes; find "$TMPDIR" -type f -exec cat {} + >>${log}/contents
    exec ${real} "$@"`,
  );
  const folder = temporaryFolder();
  const [password, privateKey] = ['hunter2', newKey()];
  const { cert } = await selfSigned('/CN=a', { privateKey });
  await genCsr(privateKey, { subject: '/CN=a' });
  await passwdHash(password);
  await createP12Truststore([cert], { password });
  await p12ToPem(await createP12(privateKey, [cert], { password }), { password });

  const contents = readFileSync(`${log}/contents`, 'utf8');
  expect(calls()).toHaveLength(5);
  expect(contents).toContain('BEGIN ENCRYPTED PRIVATE KEY');
  expect(contents + calls()).not.toMatch(/hunter2|pass:|BEGIN PRIVATE KEY/);
  expect(new Set(readFileSync(`${log}/modes`, 'utf8').match(/^.{10}/gm))).toEqual(
    new Set(['drwx------', '-rw-------']),
  );
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ['echo "no such thing" >&2; exit 3', () => ({}), { message: 'Cannot make a signing request: no such thing' }],
  ['exec sleep 60', () => ({ timeoutMs: 50 }), { name: 'TimeoutError' }],
  ['exec sleep 60', () => ({ signal: AbortSignal.timeout(50) }), { name: 'TimeoutError' }],
])('nothing is left behind after `%s`', async (body, options, error) => {
  fakeProgram('openssl', body);
  const folder = temporaryFolder();
  await expect(genCsr(newKey(), { subject: '/CN=a', ...options() })).rejects.toMatchObject(error);
  expect(readdirSync(folder)).toEqual([]);
});

test('a missing openssl is an unmet requirement', async () => {
  vi.stubEnv('PATH', scratch());
  await expect(passwdHash('pw')).rejects.toMatchObject({ name: 'RequirementError' });
});
