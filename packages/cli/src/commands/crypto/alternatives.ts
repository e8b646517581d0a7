import { X509Certificate } from 'node:crypto';

/** Each alternative name of a certificate in PEM as `KIND:VALUE`, as openssl words it. Every kind counts here. */
export function alternativeNames(cert: string): string[] | undefined {
  // Node escapes a comma inside a name.
  return new X509Certificate(cert).subjectAltName?.split(', ').map((name) => {
    const [, kind, json] = /^([^"]*:)(".*")$/s.exec(name) ?? [];
    if (json === undefined) return name;
    const text: string = JSON.parse(json);
    if (kind === 'DirName:') return kind + oneName(slashed(text));
    // In any other kind of name but this, each of Node's characters is a byte.
    return kind + oneName(kind?.startsWith('othername:') ? text : Buffer.from(text, 'latin1').toString());
  });
}

/** Turns the `CN=box,O=Acme` of RFC 2253 into `/O=Acme/CN=box`. */
function slashed(name: string): string {
  const parts = name.match(/(?:\\.|[^\\,])+/gs) ?? [];
  const plain = parts.map((part) => part.replace(/\\([,"\\<>;=# ])/g, '$1').replaceAll('/', '\\/'));
  return plain
    .map((part) => `/${part}`)
    .reverse()
    .join('');
}

/** A value that could be taken for two names keeps its quotes. */
function oneName(value: string): string {
  return /, |^"/.test(value) ? JSON.stringify(value) : value;
}
