import { chmodSync, writeFileSync } from 'node:fs';
import { bash, installed, run, scratch, serveHttp, shellac, start } from '@shellac/testing';
import { describe, expect, onTestFinished, test } from 'vitest';

/** A pinentry that gives each line of the file beside it in turn, and then cancels. */
const PINENTRY = `#!/bin/sh
echo OK
while read -r request _; do
  if [ "$request" != GETPIN ]; then echo OK
  elif [ -s "$0.answers" ]; then echo "D $(head -1 "$0.answers")"; echo OK; sed -i 1d "$0.answers"
  else echo ERR 83886179 cancelled; fi
done
`;

/** A key ring whose daemons end with the test, and which knows of no server but the one that it is given. */
function keyRing(server = '') {
  const home = scratch({
    pinentry: PINENTRY,
    'gpg.conf': server ? '' : 'disable-dirmngr\n',
    'dirmngr.conf': `no-use-tor\nstandard-resolver\nkeyserver ${server.replace('http', 'hkp')}\n`,
  });
  writeFileSync(`${home}/gpg-agent.conf`, `pinentry-program ${home}/pinentry\ns2k-count 65536\ndefault-cache-ttl 0\n`);
  for (const path of [home, `${home}/pinentry`]) chmodSync(path, 0o700);
  const options = { cwd: home, env: { GNUPGHOME: home } };
  onTestFinished(() => void run(['gpgconf', '--kill', 'all'], options));
  return options;
}

describe.runIf(installed('gpg', 'dirmngr'))('with gpg', () => {
  test('a key has the very password that it was given, until another is typed', () => {
    const code = `opens() { gpg --batch --pinentry-mode loopback --passphrase "$1" --sign </dev/null &>/dev/null; echo $?; }
      id=$(shellac gpg_create 'Nächtlich' ops@example.invalid '' ' old pass 1 ')
      [[ $(shellac gpg_list_keys_secret nobody Nächtlich ops@) == "$id" ]] &&
        [[ $(LC_ALL=C shellac gpg_list_keys_public Nächtlich) == "$id" ]] && echo listed
      opens 'old pass 1'; opens ' old pass 1 '
      shellac gpg_password_prompt "$id"; echo "cancelled $?"
      printf '%s\\n' '%20old pass 1%20' 'new pass 2' 'new pass 2' >pinentry.answers
      shellac gpg_password_prompt "$id"; echo "changed $?"; opens 'new pass 2'`;
    expect(bash(code, keyRing()).stdout).toBe('listed\n2\n0\ncancelled 1\nchanged 0\n0\n');
  });

  test('a key ring that cannot be read is not taken for an empty one', () => {
    const ring = keyRing();
    writeFileSync(`${ring.cwd}/pubring.kbx`, 'This is no key ring, though it is long enough for one.');
    for (const query of [[], ['ops']]) {
      expect(shellac(['gpg_list_keys_public', ...query], ring)).toMatchObject({ status: 1, stdout: '' });
    }
  });

  test('a key that one ring exports is found on a server and received by another', async () => {
    const made = `gpg -q --batch --passphrase '' --quick-gen-key 'Ops <ops@example.invalid>' ed25519 2>/dev/null
      shellac gpg_list_keys_public; shellac gpg_export_armored ops@ key; cat key`;
    const [id, armoured] = bash(made, keyRing()).stdout.split(/\n(.*)/s);
    const index = `info:1:1\npub:${id}:22:256:1700000000::\n`;
    const server = await serveHttp(({ url }, response) => {
      if (url.includes('op=index')) response.end(index);
      else response.writeHead(url.includes(id) ? 200 : 404).end(url.includes(id) ? armoured : '');
    });
    const code = `shellac gpg_search_keys ops; shellac gpg_receive_keys ${id}; shellac gpg_list_keys_public
      shellac gpg_receive_keys 0123456789ABCDEF`;
    expect(await start(['bash', '--norc', '-c', code], { ...keyRing(server), input: '' }).done).toEqual({
      status: 1,
      stdout: `${index}key ${id}: public key "Ops <ops@example.invalid>" imported\n${id}\n`,
      stderr: 'gpg: keyserver receive failed: No data\n',
    });
  });
});
