import { bash, installed, scratch } from '@shellac/testing';
import { describe, expect, test } from 'vitest';

const CERTS = `set -e; for name in a b; do
  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=$name -keyout $name.key -out $name.pem
done 2>/dev/null`;

describe.runIf(installed('keytool', 'openssl'))('with keytool', () => {
  test('a password and an alias may be any text in any locale, and a wrong password loses nothing', () => {
    const code = `${CERTS}; mkdir tmp; export TMPDIR=$PWD/tmp SHELLAC_PASSWORD=' -pässwörd'
      LC_ALL=C shellac ssl_create_jks -k a.key -p - -o s.jks -a '-Größe: 1' a.pem b.pem
      cp s.jks before; stat -c %a s.jks
      shellac ssl_create_jks -k b.key -p mistaken -o s.jks b.pem || cmp s.jks before
      keytool -certreq -keystore s.jks -storepass:env SHELLAC_PASSWORD -alias '-größe: 1' 2>/dev/null | head -1
      LC_ALL=C JAVA_TOOL_OPTIONS=-Duser.language=de shellac ssl_split_jks s.jks - out
      cmp a.pem 'out/-größe_ 1.pem'; ls tmp`;
    expect(bash(code, { cwd: scratch(), env: { LC_ALL: 'C.UTF-8' } })).toEqual({
      status: 0,
      stdout: '600\n-----BEGIN NEW CERTIFICATE REQUEST-----\n1 certificates extracted\n',
      stderr: expect.stringMatching(/^ssl_create_jks: s\.jks: .*password was incorrect\n$/),
    });
  });

  test('two calls at once both keep their entries', () => {
    const code = `${CERTS}; for name in a b; do shellac ssl_create_jks -k $name.key -p secret1 -o new/s.jks $name.pem & done
      wait; shellac ssl_split_jks new/s.jks secret1 out; ls out`;
    const stdout = '2 certificates extracted\na.pem\nb.pem\n';
    expect(bash(code, { cwd: scratch() })).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('no certificate is lost to a name that is taken, or to a password that is needed', () => {
    const code = `${CERTS}; cp a.pem x:y.pem; cp b.pem x_y.pem; cp b.pem A.pem
      shellac ssl_create_truststore t.jks secret1 x:y.pem x_y.pem; shellac ssl_split_jks t.jks '' out; ls out
      shellac ssl_create_truststore t.jks secret1 a.pem A.pem || echo $?
      shellac ssl_create_p12 -k a.key -p secret1 -o s.p12 a.pem; shellac ssl_split_jks s.p12 || echo $?`;
    expect(bash(code, { cwd: scratch() })).toEqual({
      status: 0,
      stdout: '2 certificates imported\n2 certificates extracted\nx_y-2.pem\nx_y.pem\n1\n1\n',
      stderr: expect.stringMatching(/^.*another entry has the alias "a"\n.*without the password\n$/),
    });
  });
});
