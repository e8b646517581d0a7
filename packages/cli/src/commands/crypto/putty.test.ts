import { bash, installed, scratch, terminal } from '@shellac/testing';
import { describe, expect, test } from 'vitest';

describe.runIf(installed('puttygen', 'ssh-keygen', 'script'))('with puttygen', () => {
  test('a key goes there and back, whatever its name or its byte order mark, and a failure keeps OUT', () => {
    const code = `set -e; ssh-keygen -q -t ed25519 -N '' -C '' -f id; cp id ./-id
      shellac ssl_pem_to_ppk -id; head -c 19 ./-id.ppk; echo
      { printf '\\357\\273\\277'; sed 's/$/\\r/' ./-id.ppk; } >saved.ppk; shellac ssl_ppk_to_pem saved.ppk
      shellac ssl_ppk_to_pem id.pub saved.pem || echo $?
      [[ $(ssh-keygen -y -f saved.pem) == "$(cut -d' ' -f1,2 id.pub)"* ]]`;
    expect(bash(code, { cwd: scratch() })).toEqual({
      status: 0,
      stdout: 'PuTTY-User-Key-File\n1\n',
      stderr: expect.stringMatching(/^ssl_ppk_to_pem: id\.pub: Cannot convert a key: puttygen: .*\n$/),
    });
  });

  test('a key in PKCS#8 is converted too', () => {
    const code = `shellac ssl_genkey_rsa id.pem 1024 && shellac ssl_pem_to_ppk id.pem
      [[ $(puttygen -L id.ppk) == "$(ssh-keygen -y -f id.pem)"* ]]`;
    expect(bash(code, { cwd: scratch() })).toMatchObject({ status: 0, stderr: '' });
  });

  test('it asks for a passphrase on the terminal', async () => {
    const code = `ssh-keygen -q -t ed25519 -a 1 -N hunter2 -f id; shellac ssl_pem_to_ppk id && grep Encryption id.ppk`;
    const session = terminal(code, { cwd: scratch() });
    await session.waitFor('passphrase');
    session.type('hunter2\n');
    expect(await session.done).toMatchObject({ status: 0, stdout: expect.stringContaining('Encryption: aes256') });
  });
});
