import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { scratch } from '@shellac/testing';

/** Runs the real `openssl` in a new folder that holds `files`, and gives the bytes that it prints. */
export function openssl(args, files = {}) {
  const cwd = scratch();
  for (const [name, content] of Object.entries(files)) writeFileSync(`${cwd}/${name}`, content);
  return execFileSync('openssl', typeof args === 'string' ? args.split(' ') : args, { cwd, stdio: 'pipe' });
}

export function newKey(type = 'ec') {
  const { privateKey } = generateKeyPairSync(type, { namedCurve: 'prime256v1', modulusLength: 1024 });
  return privateKey.export({ type: 'pkcs8', format: 'pem' });
}

/** A certificate and its key, made by `openssl`. Without an issuer it signs itself. */
export function issue(subject, { issuer, days = 30, isCa = false, altNames, key = newKey(), flags = [] } = {}) {
  const csr = openssl(['req', '-new', '-utf8', '-key', 'key', '-subj', subject], { key });
  const extensions = `basicConstraints=CA:${isCa}\n${altNames ? `subjectAltName=${altNames}\n` : ''}`;
  const signer = issuer ? '-CA ca -CAkey ca -CAcreateserial' : '-signkey key';
  const args = `x509 -req -in csr -extfile extensions -days ${days} ${signer}`.split(' ').concat(flags);
  const cert = String(openssl(args, { key, csr, extensions, ca: issuer ? issuer.cert + issuer.key : '' }));
  return { cert, key, csr };
}

/** A root, an intermediate, and a leaf for this machine. */
export function issueChain() {
  const root = issue('/CN=Root', { isCa: true });
  const middle = issue('/CN=Middle', { issuer: root, isCa: true });
  return { root, middle, leaf: issue('/CN=leaf', { issuer: middle, altNames: 'DNS:app.example,IP:127.0.0.1' }) };
}

/** The same text as editors and Windows save it. */
export function savedForms(text) {
  const crlf = text.replaceAll('\n', '\r\n');
  const utf16 = () => Buffer.from(`\ufeff${crlf}`, 'utf16le');
  return [crlf, text.trimEnd(), `\ufeff${text}`, Buffer.from(`\ufeff${crlf}`), utf16(), utf16().swap16()];
}
