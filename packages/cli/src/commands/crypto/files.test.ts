import { bash, installed, scratch, shellac, terminal } from '@shellac/testing';
import { describe, expect, test } from 'vitest';

const inScratch = (code, tree) => bash(`shellac ssl_genkey_ec '' key\n${code}`, { cwd: scratch(tree) });
const cert = (subject) => `openssl req -x509 -key key -subj ${subject}`;

describe.skipIf(!installed('openssl'))('files', () => {
  test('an input that holds a private key is not replaced by its certificates', () => {
    const code = `${cert('/CN=a')} | cat key - >both.pem; cp both.pem before
      shellac ssl_crt_to_pem both.pem; shellac ssl_cert_join -o ./both.pem both.pem; shellac ssl_gencsr both.pem both.pem /CN=a
      shellac ssl_create_p12_truststore both.pem pw both.pem; cmp both.pem before`;
    const { status, stderr } = inScratch(code);
    expect([status, stderr.match(/would be lost/g)?.length]).toEqual([0, 4]);
  });

  test('a private key is not replaced by an output that was not asked to go there', () => {
    const code = `${cert('/CN=site')} >site.crt; cp key site.pem; cp key cert01.pem
      export SHELLAC_PASSWORD=pw; shellac ssl_create_p12_truststore site.p12 - site.crt >/dev/null
      shellac ssl_crt_to_pem site.crt; shellac ssl_cert_split site.crt
      shellac ssl_p12_to_pem site.p12; shellac ssl_split_p12 site.p12 -
      cmp key site.pem && cmp key cert01.pem && shellac ssl_crt_to_pem site.crt site.pem && cmp site.crt site.pem`;
    const { status, stderr } = inScratch(code);
    expect([status, stderr.match(/would be lost/g)?.length]).toEqual([0, 4]);
  });

  test('an old key stays if the certificate cannot be written', () => {
    const code = 'cp key before; shellac ssl_selfsigned folder key 1 /CN=a; echo $?; cmp key before';
    expect(inScratch(code, { 'folder/': '' })).toMatchObject({ status: 0, stdout: '1\n' });
  });

  test('no CN leads out of the folder, or to the file of another', () => {
    const subjects = ['/CN=a', '/CN=a-2', '/CN=a', '/CN=a-3', `'/CN=..\\/b c'`, '/O=x'];
    const code = `{ ${subjects.map(cert).join('; ')}; } >all; shellac ssl_create_p12_truststore p12 pw all >/dev/null
      shellac --json ssl_split_p12 p12 pw out`;
    const names = ['a', 'a-2', 'a-3', 'a-3-2', '.._b_c', 'cert06'];
    expect(JSON.parse(inScratch(code).stdout)).toEqual(names.map((name) => `out/${name}.pem`));
  });

  test('a field is one harmless line, and exact in JSON', () => {
    const code = `${cert(`$'/CN=a\\nb\\e'`)} >cert; shellac ssl_view_cert cn cert; shellac --json ssl_view_cert cn cert`;
    expect(inScratch(code).stdout).toBe('a\\0Ab\\1B\n["a\\nb\\u001b"]\n');
  });

  test('alternative names are those of openssl, but none can pass for two', () => {
    const config = (names) =>
      `[req]\ndistinguished_name=n\nx509_extensions=e\n[n]\n[e]\nsubjectAltName=@a\n[a]\n${names}`;
    const plain = config('dirName=d\nURI=ldap:///CN=a,DC=b\nemail="o\'neil@a"\nDNS=é\n[d]\nO=A,B/C\nCN=box');
    const code = `for config in plain sly; do ${cert('/CN=a')} -config $config >$config.pem; shellac ssl_view_cert sans $config.pem; done
      openssl x509 -in plain.pem -noout -ext subjectAltName | sed -n '2s/^ *//p'`;
    const [ours, sly, theirs] = inScratch(code, { plain, sly: config('DNS=a, DNS:b\nURI=c\\nd') }).stdout.split('\n');
    expect([ours, sly]).toEqual([theirs, 'DNS:"a, DNS:b", URI:c\\0Ad']);
  });

  test('trust settings do not stop a look, and are never dropped', () => {
    const code = `openssl req -x509 -newkey rsa:1024 -nodes -keyout rsa -subj /CN=a -addext subjectAltName=DNS:a >plain 2>/dev/null
      openssl x509 -in plain -addreject anyExtendedKeyUsage >marked
      look() { for field in cn sans modulus fingerprint; do shellac ssl_view_cert $field $1; done; shellac ssl_modulus_match $1 rsa; }
      diff <(look plain) <(look marked) && shellac ssl_cert_join marked | cmp - marked && shellac ssl_verify_chain plain marked`;
    expect(inScratch(code)).toEqual({
      status: 1,
      stdout: '',
      stderr: 'ssl_verify_chain: plain: certificate rejected\n',
    });
  });

  test('on a terminal, openssl asks for the subject', async () => {
    const config = '[req]\ndistinguished_name=dn\n[dn]\nO=Company\nO_default=A/B+C\nCN=Server\n';
    const code = `shellac ssl_genkey_ec '' key; shellac ssl_gencsr key && shellac --json ssl_view_csr key.csr`;
    const { type, waitFor, done } = terminal(code, { cwd: scratch({ config }), env: { OPENSSL_CONF: 'config' } });
    await waitFor('Company');
    type('\rwürfel\r');
    const { subject } = JSON.parse(
      (await done).stdout
        .trim()
        .split('\n')
        .at(-1)
        .replace(/^[^{]*/, ''),
    );
    expect(subject).toEqual([
      { type: 'O', value: 'A/B+C' },
      { type: 'CN', value: 'würfel' },
    ]);
  });
});

test('a word list is the same however it was saved', () => {
  const text = '\ufeff kiwi \r\n\r\nkiwi';
  for (const words of [text, Buffer.from(text, 'utf16le')]) {
    const options = { cwd: scratch({ words }), env: { SHELLAC_WORDS_FILE: 'words' } };
    expect(shellac(['genphrase', '-w20'], options).stdout).toBe(`${'Kiwi'.repeat(20)}\n`);
  }
});

test('a word list in a legacy code page is refused', () => {
  const cwd = scratch({ words: Buffer.from('kiwi\ncafé\n', 'latin1') });
  expect(shellac(['genphrase'], { cwd, env: { SHELLAC_WORDS_FILE: 'words' } })).toEqual({
    status: 1,
    stdout: '',
    stderr: 'genphrase: words, line 2: a word list must be UTF-8\n',
  });
});
