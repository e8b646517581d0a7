#!/usr/bin/env shellac
// Sums up access logs, plain or gzipped, in the combined format with the seconds that each request took at the end.
//
//   logs --top 5 /var/log/nginx/access.log*
import { read, tally } from '@shellac/line';
import { percentile } from '@shellac/num';
import { log, main } from '@shellac/script';
import { table } from '@shellac/text';

const ENTRY = /"[A-Z]+ (?<path>[^ ?]+)[^"]*" (?<status>\d{3}) .* (?<seconds>\d+(\.\d+)?)$/;

await main(
  {
    usage: '[OPTIONS] FILE...',
    options: { top: { type: 'number', default: 10, description: 'How many paths and statuses to show' } },
    positionals: { min: 1 },
  },
  async ({ options: { top }, positionals: files }) => {
    const [paths, statuses, times]: [string[], string[], number[]] = [[], [], []];
    let others = 0;
    for (const file of files) {
      for await (const line of read({ file, decompress: true })) {
        const { path, status, seconds } = ENTRY.exec(line)?.groups ?? {};
        if (path && status) {
          paths.push(path);
          statuses.push(status);
          times.push(Number(seconds));
        } else {
          others++;
        }
      }
    }

    for (const [title, lines] of Object.entries({ Path: paths, Status: statuses })) {
      const rows = (await tally({ lines })).slice(0, top).map(({ line, count }) => [line, count]);
      console.log(`${table(rows, { header: [title, 'Requests'], align: ['left', 'right'] })}\n`);
    }
    console.log(`95th percentile: ${percentile(times, 95) ?? '-'} s`);
    if (others > 0) log.warn(`Lines in another format: ${others}`);
  },
);
