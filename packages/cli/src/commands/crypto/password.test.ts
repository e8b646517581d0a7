import { readdirSync } from 'node:fs';
import { bash, fakeProgram, installed, scratch, shellac, start, terminal } from '@shellac/testing';
import { describe, expect, test } from 'vitest';

const HASH = '$1$abc$Kb85XxsXB.VXinPhbS4431';
const PAIR = 'shellac ssl_genkey_ec; openssl req -x509 -key ec_key.pem -subj /CN=a -out cert.pem';

describe.skipIf(!installed('openssl'))('secrets', () => {
  test('the operand comes before the variable, and that before stdin, of which one line is taken', () => {
    const code = `SHELLAC_PASSWORD=no shellac ssl_passwd_hash -1 pw abc
      echo no | SHELLAC_PASSWORD=pw shellac ssl_passwd_hash -1 '' abc
      printf '\\357\\273\\277pw\\r\\nrest\\n' | { shellac ssl_passwd_hash -1 - abc; cat; }`;
    expect(bash(code).stdout).toBe(`${HASH}\n${HASH}\n${HASH}\nrest\n`);
  });

  test.each([
    ['pw', HASH],
    ['px', 'the two passwords differ'],
  ])('a terminal asks twice, without echo, and is told %s the second time', async (again, outcome) => {
    const { type, waitFor, done } = terminal('shellac ssl_passwd_hash -1 - abc');
    await waitFor('New password');
    type('pw\r');
    await waitFor('again');
    type(`${again}\r`);
    const { stdout } = await done;
    expect(stdout).toContain(outcome);
    expect(stdout).not.toMatch(/pw|px/);
  });

  test('a password in the wrong place, or one that is wrong or garbled, is in no message', () => {
    const code = `${PAIR}; shellac ssl_create_p12 -k ec_key.pem -p pw -o a.p12 cert.pem
      shellac ssl_passwd_hash hunter2; shellac ssl_passwd_hash -6 my own hunter2; shellac ssl_split_p12 a.p12 hunter2
      echo hunter2 | shellac ssl_p12_to_pem a.p12; SHELLAC_PASSWORD=$'hunter2\\351' shellac ssl_encrypt cert.pem`;
    const { stderr } = bash(code, { cwd: scratch() });
    expect(stderr.trim().split('\n')).toHaveLength(5);
    expect(stderr).not.toContain('hunter2');
  });

  test('the commands that list a PKCS#12 file keep the password out of its arguments', () => {
    const calls = fakeProgram('openssl', '[ "$SHELLAC_PASSIN" = hunter2 ]');
    const cwd = scratch({ 'a.p12': '' });
    expect(shellac(['ssl_split_p12', 'a.p12', 'hunter2'], { cwd }).status).toBe(0);
    expect(shellac(['ssl_view_pkcs12', 'a.p12'], { cwd, input: 'hunter2' }).status).toBe(0);
    expect(calls().map((call) => call.join(' '))).toEqual(
      Array(2).fill('pkcs12 -info -nokeys -passin env:SHELLAC_PASSIN'),
    );
  });

  test('a file that others could read becomes private when a secret replaces it', () => {
    const code = `umask 0; ${PAIR}; export SHELLAC_PASSWORD=pw; touch 1 2 3 4 5 6; set -e
      shellac ssl_genkey_rsa 1 1024; shellac ssl_genkey_ec '' 2; shellac ssl_key_strip_passphrase 2 3
      shellac ssl_pem_to_p12 ec_key.pem cert.pem cert.pem 4; shellac ssl_p12_to_pem 4 5
      shellac ssl_encrypt 5; shellac ssl_decrypt 5.crypted 6; stat -c %a 1 2 3 4 5 6`;
    expect(bash(code, { cwd: scratch() })).toEqual({ status: 0, stdout: '600\n'.repeat(6), stderr: '' });
  });

  test('a signal removes the temporary key', async () => {
    fakeProgram('openssl', 'kill -TERM $PPID; exec sleep 60');
    const [cwd, TMPDIR] = [scratch(), scratch()];
    shellac(['ssl_genkey_ec'], { cwd });
    const { done } = start(['shellac', 'ssl_gencsr', 'ec_key.pem', '', '/CN=a'], { cwd, env: { TMPDIR } });
    expect((await done).status).toBe(143);
    expect(readdirSync(TMPDIR)).toEqual([]);
  });
});
