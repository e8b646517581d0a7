import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Contest } from './contest.ts';
import { built, shell } from './programs.ts';
import { gigabyteLog, largeJson } from './samples.ts';

const NODE_PRETTY = `node -e 'fs.writeFileSync(1, JSON.stringify(JSON.parse(fs.readFileSync(0, "utf8")), null, 4) + "\\n")'`;

/** Two pieces of bash that are each given the file as `$1`. */
function pipelines(file: () => string, ours: string, theirs: string): Contest['prepare'] {
  return () => ({ ours: () => shell(ours, file()), theirs: () => shell(theirs, file()) });
}

async function measure(lines: AsyncIterable<string>): Promise<number> {
  let length = 0;
  for await (const line of lines) length += line.length + 1;
  return length;
}

export const streams: Contest[] = [
  {
    work: '`line_count`, 1 GB',
    peer: '`wc -l`',
    target: 2.5,
    rounds: 7,
    prepare: pipelines(gigabyteLog, 'shellac line_count "$1"', 'wc -l <"$1"'),
  },
  {
    work: '`line_filter ERROR`, 1 GB, 1% matching',
    peer: '`grep ERROR`',
    target: 3,
    rounds: 7,
    prepare: pipelines(gigabyteLog, 'shellac line_filter ERROR "$1" | cksum', 'grep ERROR "$1" | cksum'),
  },
  {
    work: '`for await` over the lines of 1 GB',
    peer: '`node:readline`',
    target: 1 / 2,
    rounds: 3,
    async prepare() {
      const [{ read }, file] = [await built<typeof import('@shellac/line')>('line'), gigabyteLog()];
      return {
        ours: () => measure(read({ file })),
        theirs: () => measure(createInterface({ input: createReadStream(file) })),
      };
    },
  },
  {
    work: '`json_pretty`, 40 MB',
    peer: '`jq .`',
    target: 1 / 4,
    rounds: 5,
    prepare: pipelines(largeJson, 'shellac json_pretty <"$1" | cksum', 'jq --indent 4 . <"$1" | cksum'),
  },
  {
    work: '`json_pretty`, 40 MB',
    peer: '`JSON.parse` and `JSON.stringify`',
    target: 1 / 2,
    rounds: 5,
    prepare: pipelines(largeJson, 'shellac json_pretty <"$1" | cksum', `${NODE_PRETTY} <"$1" | cksum`),
  },
];
