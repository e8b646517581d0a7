import { crc32 } from 'node:zlib';

/** An entry of an archive: a file that holds `new`, unless it is a link. */
interface Item {
  name: string;
  symlink?: string;
  hardLink?: string;
}

const CONTENT = 'new';
const DOS_TIME = 0x5021_0000;

type Part = string | Uint8Array;

const bytes = (...parts: Part[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const dataOf = ({ symlink }: Item) => symlink ?? CONTENT;
const modeOf = ({ symlink }: Item) => (symlink ? 0o120777 : 0o100644);
const padded = (part: Part, unit: number) => bytes(part, Buffer.alloc((unit - (part.length % unit)) % unit));

/** Numbers in little-endian order, each of as many bytes as its digit of `sizes` says. */
function pack(sizes: string, ...numbers: number[]): Buffer {
  return bytes(
    ...numbers.map((number, at) => new Uint8Array(Uint32Array.of(number).buffer).subarray(0, Number(sizes[at]))),
  );
}

function tar(items: Item[]): Buffer {
  const octal = (number: number, size: number) => `${number.toString(8).padStart(size - 1, '0')}\0`;
  const entries = items.map(({ name, symlink, hardLink }) => {
    const data = (symlink ?? hardLink) ? '' : CONTENT;
    const numbers = [octal(0o644, 8), octal(0, 8), octal(0, 8), octal(data.length, 12), octal(1e9, 12)];
    const link = (symlink ? `2${symlink}` : hardLink ? `1${hardLink}` : '0').padEnd(101, '\0');
    const header = padded(bytes(name.padEnd(100, '\0'), ...numbers, ' '.repeat(8), link, 'ustar\x0000'), 512);
    const sum = header.reduce((total, byte) => total + byte);
    header.write(octal(sum, 7), 148);
    return padded(bytes(header, data), 512);
  });
  return bytes(...entries, Buffer.alloc(1024));
}

function cpio(items: Item[]): Buffer {
  const entries = [...items, { name: 'TRAILER!!!' }].map((item, at) => {
    const data = at < items.length ? dataOf(item) : '';
    const numbers = [at + 1, modeOf(item), 0, 0, 1, 1e9 + at, data.length, 0, 0, 0, 0, item.name.length + 1, 0];
    const header = `070701${numbers.map((number) => number.toString(16).padStart(8, '0')).join('')}${item.name}\0`;
    return bytes(padded(header, 4), padded(data, 4));
  });
  return padded(bytes(...entries), 512);
}

function zip(items: Item[]): Buffer {
  let [body, index] = [bytes(), bytes()];
  for (const item of items) {
    const [{ name }, data] = [item, dataOf(item)];
    const shared = pack('222444422', 10, 0, 0, DOS_TIME, crc32(data), data.length, data.length, name.length, 0);
    index = bytes(
      index,
      'PK\x01\x02\x1e\x03',
      shared,
      pack('22244', 0, 0, 0, modeOf(item) * 2 ** 16, body.length),
      name,
    );
    body = bytes(body, 'PK\x03\x04', shared, name, data);
  }
  return bytes(body, index, 'PK\x05\x06', pack('422442', 0, items.length, items.length, index.length, body.length, 0));
}

function rar(items: Item[]): Buffer {
  const block = (type: number, flags: number, fields: Buffer) => {
    const header = bytes(pack('122', type, flags, fields.length + 7), fields);
    return bytes(pack('2', crc32(header)), header);
  };
  const entries = items.map((item) => {
    const [{ name }, data] = [item, dataOf(item)];
    const numbers = [data.length, data.length, 3, crc32(data), DOS_TIME, 20, 0x30, name.length, modeOf(item)];
    return bytes(block(0x74, 0x8000, bytes(pack('441441124', ...numbers), name)), data);
  });
  return bytes('Rar!\x1a\x07\0', block(0x73, 0, Buffer.alloc(6)), ...entries, block(0x7b, 0, bytes()));
}

function ace(items: Item[]): Buffer {
  const block = (header: Buffer) => bytes(pack('22', ~crc32(header), header.length), header);
  const entries = items.map(({ name }) => {
    const numbers = [1, 1, CONTENT.length, CONTENT.length, DOS_TIME, 0x20, ~crc32(CONTENT), 0, 0, 10, 0, name.length];
    return bytes(block(bytes(pack('124444411222', ...numbers), name.replaceAll('/', '\\'), Buffer.alloc(8))), CONTENT);
  });
  const main = bytes(pack('12', 0, 0), '**ACE**', pack('11114', 10, 10, 0, 0, DOS_TIME), Buffer.alloc(9));
  return bytes(block(main), ...entries);
}

function cab(items: Item[]): Buffer {
  const { length } = CONTENT;
  const index = bytes(
    ...items.map(({ name }, at) => bytes(pack('44242', length, at * length, 0, 0x5021, 0), name, '\0')),
  );
  const data = bytes(pack('422', 0, length * items.length, length * items.length), CONTENT.repeat(items.length));
  const start = 44 + index.length;
  const header = pack('444441122222', 0, start + data.length, 0, 44, 0, 3, 1, 1, items.length, 0, 0, 0);
  return bytes('MSCF', header, pack('422', start, 1, 0), index, data);
}

/** A name has room for twelve characters. */
function arc(items: Item[]): Buffer {
  let sum = 0;
  for (const byte of Buffer.from(CONTENT)) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >> 1) ^ (sum & 1 ? 0xa001 : 0);
  }
  const numbers = pack('4424', CONTENT.length, 0x5021, sum, CONTENT.length);
  return bytes(
    ...items.map(({ name }) => bytes('\x1a\x02', name.slice(0, 12).padEnd(13, '\0'), numbers, CONTENT)),
    '\x1a\0',
  );
}

/** Writers of archives with entries that no archiver would agree to make. Names must be ASCII. */
export const WRITERS = { ace, arc, cab, cpio, rar, tar, zip };
