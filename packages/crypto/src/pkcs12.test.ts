import { installed } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { certSplit, createP12, createP12Truststore, p12ToPem, viewP12 } from './index.ts';
import { issue, issueChain, newKey, openssl } from './pki.fixture.ts';

describe.skipIf(!installed('openssl'))('PKCS#12', () => {
  test.each(['', '-pä ss\n'])('openssl opens ours with the password %j', async (password) => {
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

  test('the key must be that of the first certificate', async () => {
    const [a, b] = [issue('/CN=a'), issue('/CN=b')];
    await expect(createP12(b.key, [a.cert, b.cert], { password: 'pw' })).rejects.toThrow('does not match');
    await expect(createP12(newKey(), [], { password: 'pw' })).rejects.toThrow('must be a certificate');
  });
});
