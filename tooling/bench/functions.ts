import * as toolkit from 'es-toolkit';
import stringWidth from 'string-width';
import systeminformation from 'systeminformation';
import type { Contest } from './contest.ts';
import { built } from './programs.ts';
import { record } from './samples.ts';

const NAMES = ['helloWorld', 'parseHTTPReply', 'max_retry_count', 'Content-Type', 'disk usage in bytes', 'userID'];
const ASCII = ['GET /api/v1/items/42 200 1.25 ms', 'ok', '/dev/sda1  ext4  20G  14G  5.1G  74% /'];
const MIXED = ['日本語のテキスト and some ASCII', '\x1b[1;32m✔\x1b[0m déjà vu', 'deployed 🚀 by 👩‍💻 in 🇳🇿'];

/** Two functions, each called on every one of `inputs`, many times over. */
function calls(
  work: string,
  peer: string,
  inputs: readonly string[],
  load: () => Promise<(text: string) => unknown>,
  theirs: (text: string) => unknown,
): Contest {
  const texts = Array.from({ length: 30_000 }, (_, at) => inputs[at % inputs.length] as string);
  return {
    work,
    peer,
    target: 1,
    rounds: 15,
    repeats: texts.length,
    async prepare() {
      const ours = await load();
      return { ours: () => texts.map((text) => ours(text)), theirs: () => texts.map((text) => theirs(text)) };
    },
  };
}

function reading(
  name: string,
  repeats: number,
  ours: (sys: typeof import('@shellac/sys')) => unknown,
  theirs: () => Promise<unknown>,
): Contest {
  const repeated = (read: () => unknown) => async () => {
    for (let turn = 1; turn < repeats; turn++) await read();
    return read();
  };
  return {
    work: `\`sys.${name}()\``,
    peer: 'systeminformation',
    target: 1 / 10,
    rounds: 11,
    repeats,
    async prepare() {
      const sys = await built<typeof import('@shellac/sys')>('sys');
      return { ours: repeated(() => ours(sys)), theirs: repeated(theirs) };
    },
  };
}

const str = () => built<typeof import('@shellac/str')>('str');
const text = () => built<typeof import('@shellac/text')>('text');

export const functions: Contest[] = [
  {
    work: '`JsonWriter`, a million records',
    peer: '`JSON.stringify` for each',
    target: 1.5,
    rounds: 5,
    async prepare() {
      const { JsonWriter } = await built<typeof import('@shellac/json-print')>('json-print');
      const records = Array.from({ length: 1_000_000 }, (_, id) => record(id));
      // The bytes are counted, as a real sink would have to, so that neither side can leave its text unjoined.
      const written = (write: (sink: (chunk: string) => void) => void) => () => {
        let bytes = 0;
        write((chunk) => {
          bytes += Buffer.byteLength(chunk);
        });
        return bytes;
      };
      return {
        ours: written((sink) => {
          const writer = new JsonWriter(sink);
          for (const each of records) writer.value(each);
        }),
        theirs: written((sink) => {
          for (const each of records) sink(`${JSON.stringify(each)}\n`);
        }),
      };
    },
  },
  reading(
    'mem',
    500,
    (sys) => sys.mem().total,
    async () => (await systeminformation.mem()).total,
  ),
  reading(
    'cpu',
    3,
    (sys) => sys.cpu().count,
    async () => (await systeminformation.cpu()).cores,
  ),
  calls('`snakeCase`', 'es-toolkit', NAMES, async () => (await str()).snakeCase, toolkit.snakeCase),
  calls('`camelCase`', 'es-toolkit', NAMES, async () => (await str()).camelCase, toolkit.camelCase),
  calls('`text.width`, ASCII', 'string-width', ASCII, async () => (await text()).width, stringWidth),
  calls('`text.width`, mixed', 'string-width', MIXED, async () => (await text()).width, stringWidth),
];
