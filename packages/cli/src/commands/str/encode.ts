import { cksum } from '@shellac/crypto/internal';
import { fromBytes, toBytes } from '@shellac/path';
import { chr, fromBase64, ord, rot13, toBase64, toHex, urlDecode, urlEncode } from '@shellac/str';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { mapChunks, streaming } from '../../shapes/stream.ts';
import { byLine, TEXT_OR_FILE, textInput } from '../../shapes/text.ts';
import { section } from './conventions.ts';

const EXACT_STDIN = 'All of it, byte for byte, when there is no TEXT.';

/** Folds any code into the range of printable ASCII. */
function printable(word: string): number {
  if (!/^\d+$/.test(word)) throw new RangeError(`CODE must be decimal digits, got ${JSON.stringify(word)}`);
  // Halving drops the last bit, so only the first few of a long number count.
  let code = Number.parseInt(BigInt(word).toString(2).slice(0, 8), 2);
  while (code > 126) code >>= 1;
  return code < 32 ? code + 32 : code;
}

export default section(['text/encode', 'text/rot13', 'text/chr', 'text/hash'], {
  str_url_encode: byLine({
    summary: 'Print TEXT percent-encoded, but for letters, digits and -_.~ of ASCII',
    legacy: '`url_encode`',
    aliases: ['urlencode'],
    form: 'bytes',
    map: (text) => urlEncode(toBytes(text)),
  }),
  str_url_decode: byLine({
    summary: 'Print TEXT with each %XX decoded, and a space for each +',
    legacy: '`url_decode`',
    aliases: ['urldecode'],
    map: (text) => fromBytes(urlDecode(toBytes(text), { bytes: true })),
  }),
  str_to_base64: streaming({
    summary: 'Print TEXT as base64, on one line',
    details: 'Operands are encoded without a newline. Empty input prints nothing.',
    operands: '[TEXT...]',
    stdin: EXACT_STDIN,
    *run({ text }, context) {
      let length = 0;
      let held: Buffer = Buffer.alloc(0);
      for (const chunk of textInput(text, context)?.chunks() ?? [toBytes(text.join(' '))]) {
        // Only whole groups of three bytes encode without padding.
        const bytes = Buffer.concat([held, chunk]);
        length += chunk.length;
        held = bytes.subarray(bytes.length - (length % 3));
        yield Buffer.from(toBase64(bytes.subarray(0, bytes.length - held.length)));
      }
      yield Buffer.from(toBase64(held));
      return length > 0 ? '\n' : '';
    },
  }),
  str_from_base64: streaming({
    summary: 'Print the bytes that the base64 TEXT stands for, with no newline',
    details: 'It may be standard or URL-safe, padded or not. Malformed input is status 1, with no output.',
    operands: '[TEXT...]',
    stdin: 'All of it, when there is no TEXT.',
    statuses: { invalid: 1 },
    *run({ text }, context) {
      yield Buffer.from(fromBase64(textInput(text, context)?.decoded().text() ?? text.join(' '), { bytes: true }));
      return '';
    },
  }),
  str_to_hex: byLine({
    summary: 'Print the bytes of TEXT in hexadecimal',
    form: 'bytes',
    map: (text) => toHex(toBytes(text)),
  }),
  str_rot13: streaming({
    ...TEXT_OR_FILE,
    summary: 'Print TEXT or FILE with each ASCII letter moved 13 places',
    aliases: ['rot13'],
    stdin: EXACT_STDIN,
    *run({ text, verbatim }, context) {
      const input = textInput(text, context, !verbatim);
      yield* input ? mapChunks(input, rot13) : [toBytes(rot13(text.join(' ')))];
      return input ? '' : '\n';
    },
  }),
  str_ord: command({
    summary: 'Print the code point of the first character of TEXT, with no newline',
    details: 'The empty TEXT gives 0, and a byte that is not UTF-8 gives its own value.',
    aliases: ['ord'],
    operands: 'TEXT',
    run({ text }) {
      const [first = ''] = text;
      return (first.isWellFormed() ? ord(first) : toBytes(first)[0]) ?? 0;
    },
    print: String,
  }),
  str_chr: command({
    summary: 'Print the character with the decimal code point CODE, with no newline',
    operands: 'CODE',
    statuses: { invalid: 1 },
    run: ({ code }) => chr(integer(code, 'CODE', { min: 0, max: 0x10ffff })),
    print: String,
  }),
  chr: command({
    summary: 'Print a printable ASCII character for CODE, with no newline',
    legacy: '`str_chr`',
    details:
      'A CODE below 32 has 32 added, and one above 126 is halved until it is not. For any character, use str_chr.',
    operands: 'CODE',
    statuses: { invalid: 1 },
    run: ({ code }) => chr(printable(code)),
    print: String,
  }),
  str_hash: command({
    summary: 'Print the digest of TEXT, by default its MD5',
    details: 'Operands are hashed with a newline added, as by echo TEXT | md5sum. ck is the CRC of cksum.',
    operands: '[ALGORITHM=md5|sha1|sha224|sha256|sha384|sha512|ck] [TEXT...]',
    stdin: EXACT_STDIN,
    run({ algorithm, text }, context) {
      const chunks = textInput(text, context)?.chunks() ?? [toBytes(`${text.join(' ')}\n`)];
      if (algorithm === 'ck') return cksum(chunks);
      const hash = process.getBuiltinModule('node:crypto').createHash(algorithm ?? 'md5');
      for (const chunk of chunks) hash.update(chunk);
      return hash.digest('hex');
    },
  }),
});
