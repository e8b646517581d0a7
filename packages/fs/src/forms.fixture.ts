const crlf = (text: string) => text.replaceAll('\n', '\r\n');

/** The ways in which people's tools save the same text. */
export const FORMS: [name: string, save: (text: string) => Buffer][] = [
  ['UTF-8', (text) => Buffer.from(text)],
  ['CRLF', (text) => Buffer.from(crlf(text))],
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
];

export const LATIN1: (typeof FORMS)[number] = ['Latin-1', (text) => Buffer.from(text, 'latin1')];
