import { installed, run, scratch } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { certSplit, createP12, createP12Truststore, p12ToPem, viewP12 } from '../index.ts';
import { issue, issueChain, newKey, openssl } from './pki.fixture.ts';

describe.skipIf(!installed('openssl'))('PKCS#12', () => {
  test.each(['', '-pä ss\n', '🔑'.repeat(20)])('openssl opens ours with the password %j', async (password) => {
    const { leaf, middle, root } = issueChain();
    const opened = (p12) => String(openssl(['pkcs12', '-in', 'p12', '-nodes', '-passin', `pass:${password}`], { p12 }));
    const text = opened(await createP12(leaf.key, [leaf.cert, middle.cert + root.cert], { password, alias: '-web' }));
    expect(certSplit(text)).toEqual([leaf.cert, middle.cert, root.cert]);
    expect(text).toContain(leaf.key);
    expect(text).toContain('friendlyName: -web');
    const store = await createP12Truststore([root.cert, middle.cert], { password });
    expect(certSplit(opened(store))).toEqual([root.cert, middle.cert]);
    expect(await p12ToPem(store, { password })).toEqual({ certs: [root.cert, middle.cert] });
  });

  test.each(['-export', '-export -legacy'])('we open what pkcs12 %s writes', async (flags) => {
    const { cert, key } = issue('/CN=a');
    const p12 = openssl(`pkcs12 ${flags} -in cert -inkey key -passout pass:pw`, { cert, key });
    expect(await p12ToPem(p12, { password: 'pw' })).toEqual({ privateKey: key, certs: [cert] });
    const { text, protection } = await viewP12(p12, { password: 'pw' });
    expect(certSplit(text)).toEqual([cert]);
    expect(text).not.toContain('PRIVATE KEY');
    expect(protection).toContain('MAC');
    for (const open of [p12ToPem, viewP12]) {
      await expect(open(p12, { password: 'wrong' })).rejects.toMatchObject({ code: 'ERR_BAD_PASSWORD' });
      await expect(open(p12.subarray(0, 99), { password: 'pw' })).rejects.toThrow('it is damaged');
    }
  });

  test.skipIf(!installed('keytool'))(
    'Java finds every certificate of a trust store, even without the password',
    async () => {
      const certs = ['/CN=Root', '/CN=root', '/CN=root-2', '/O=Acme', '/CN=Zoë'].map((subject) => issue(subject).cert);
      const cwd = scratch({ store: await createP12Truststore(certs, { password: 'changeit' }) });
      const list = (...more) =>
        run(['keytool', '-J-Duser.language=en', '-list', '-rfc', '-keystore', 'store', ...more], { cwd });
      const { stdout } = list('-storepass', 'changeit');
      expect(stdout.match(/(?<=^Alias name: ).*/gm).sort()).toEqual(['cert', 'root', 'root-2', 'root-2-2', 'zoë']);
      for (const listed of [stdout, list().stdout]) expect(certSplit(listed).sort()).toEqual(certs.toSorted());
      expect(list('-storepass', 'wrong').status).toBe(1);
    },
  );

  test('the key must be that of the first certificate', async () => {
    const [a, b] = [issue('/CN=a'), issue('/CN=b')];
    await expect(createP12(b.key, [a.cert, b.cert], { password: 'pw' })).rejects.toThrow('does not match');
    await expect(createP12(newKey(), [], { password: 'pw' })).rejects.toThrow('must be a certificate');
  });
});
