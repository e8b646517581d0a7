import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Contest } from './contest.ts';
import { built, shell } from './programs.ts';
import {
  gigabyteLog,
  LOG_NAMES,
  type Log,
  largeJson,
  largeTree,
  millionLines,
  millions,
  scattered,
} from './samples.ts';

const NODE_PRETTY = `node -e 'fs.writeFileSync(1, JSON.stringify(JSON.parse(fs.readFileSync(0, "utf8")), null, 4) + "\\n")'`;

const SLOW = `'took 8[0-9][0-9]ms'`;
const TIDY = `awk '{ print $1, $2 }' | sort`;

/** Two pieces of bash that are each given the file as `$1`. */
function pipelines(file: () => string, ours: string, theirs: string): Contest['prepare'] {
  return () => ({ ours: () => shell(ours, file()), theirs: () => shell(theirs, file()) });
}

function onEachLog(
  work: string,
  peer: string,
  target: number,
  file: (log: Log) => string,
  ours: string,
  theirs: string,
) {
  return LOG_NAMES.map(
    (log): Contest => ({
      work: `${work}, ${log} log`,
      peer,
      target,
      rounds: 11,
      prepare: pipelines(() => file(log), `shellac ${ours} "$1" | cksum`, `${theirs} "$1" | cksum`),
    }),
  );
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
  ...onEachLog('`line_filter ERROR`, 1 GB, 1% matching', '`grep`', 2, gigabyteLog, 'line_filter ERROR', 'grep ERROR'),
  ...onEachLog(`\`line_grep ${SLOW}\`, 1 GB`, '`grep`', 1.5, gigabyteLog, `line_grep ${SLOW}`, `grep ${SLOW}`),
  ...onEachLog('`line_sort`, a million lines', '`sort`', 2, millionLines, 'line_sort', 'sort'),
  {
    work: '`line_tally`, 5 million lines of 40 values',
    peer: '`sort \\| uniq -c \\| sort -rn`',
    target: 1 / 2,
    rounds: 7,
    prepare: pipelines(
      () => millions('hosts', 5, (at) => `host${scattered(at) % 40}\n`),
      `shellac line_tally "$1" | ${TIDY}`,
      `sort "$1" | uniq -c | sort -rn | ${TIDY}`,
    ),
  },
  {
    work: '`num_sum`, ten million integers',
    peer: '`awk`',
    target: 1,
    rounds: 7,
    prepare: pipelines(
      () => millions('integers', 10, (at) => `${scattered(at) % 1e6}\n`),
      'shellac num_sum <"$1"',
      `awk '{ total += $1 } END { printf "%.0f\\n", total }' <"$1"`,
    ),
  },
  {
    work: '`fs_walk` of 200,000 files',
    peer: '`find`',
    target: 1.5,
    rounds: 11,
    prepare: pipelines(largeTree, 'shellac fs_walk "$1" | wc -lc', 'find "$1" -mindepth 1 | wc -lc'),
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
