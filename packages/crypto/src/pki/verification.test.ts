import { installed, scratch } from '@shellac/testing';
import { describe, expect, test, vi } from 'vitest';
import { modulusMatch, verifyChain } from '../index.ts';
import { issue, issueChain, newKey } from './pki.fixture.ts';

describe.skipIf(!installed('openssl'))('verification', () => {
  test('a chain needs every link, in date', async () => {
    const { root, middle, leaf } = issueChain();
    const verdict = (cert) => verifyChain(cert, { ca: root.cert });
    expect(await verdict(leaf.cert + middle.cert)).toEqual({ valid: true });
    expect(await verdict(leaf.cert)).toEqual({ valid: false, reason: 'unable to get local issuer certificate' });
    expect(await verdict(issue('/CN=old', { issuer: root, days: -1 }).cert)).toEqual({
      valid: false,
      reason: 'certificate has expired',
    });
  });

  test("`ca` replaces the system's store", async () => {
    const [system, other] = [issue('/CN=System', { isCa: true }), issue('/CN=Other', { isCa: true })];
    const { cert } = issue('/CN=leaf', { issuer: system });
    vi.stubEnv('SSL_CERT_FILE', `${scratch({ roots: system.cert })}/roots`);
    expect(await verifyChain(cert)).toEqual({ valid: true });
    expect(await verifyChain(cert, { ca: other.cert })).toMatchObject({ valid: false });
    await expect(verifyChain(cert, { ca: '' })).rejects.toThrow(SyntaxError);
  });

  test('keys match by value, whatever their type', async () => {
    const [{ cert, key, csr }, other] = [issue('/CN=a', { key: newKey('ed25519') }), issue('/CN=a')];
    expect(await modulusMatch(cert, key, { csr })).toBe(true);
    expect(await modulusMatch(cert, key, { csr: other.csr })).toBe(false);
    expect(await modulusMatch(cert, newKey('rsa'))).toBe(false);
    await expect(modulusMatch(cert, key, { csr: cert })).rejects.toThrow('has none');
  });
});
