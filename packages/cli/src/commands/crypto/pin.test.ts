import { createServer } from 'node:tls';
import { genKeyEc, publicKeyPin, selfSigned } from '@shellac/crypto';
import { installed, listen, start } from '@shellac/testing';
import { expect, test } from 'vitest';

test.runIf(installed('openssl'))('the pin of a server that is not trusted is that of its key', async () => {
  const { cert, privateKey: key } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
  const port = await listen(createServer({ key, cert }, (socket) => socket.on('error', () => {}).resume()));
  expect(await start(['shellac', 'ssl_website_to_hpkp_pin', `127.0.0.1:${port}`]).done).toEqual({
    status: 0,
    stdout: `${publicKeyPin(key)}\n`,
    stderr: '',
  });
});
