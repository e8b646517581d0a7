#!/usr/bin/env shellac
// Runs a command on many hosts, a few at a time. Each line is shown as it comes, and then how each host fared.
//
//   fleet --hosts web1,web2,db1 -- systemctl restart nginx
import { run } from '@shellac/exec';
import { main, parallelSettled } from '@shellac/script';
import { table } from '@shellac/text';

await main(
  {
    usage: '[OPTIONS] -- COMMAND...',
    options: {
      hosts: { type: 'string', required: true, description: 'Separated by commas, as ssh knows them' },
      jobs: { type: 'number', short: 'j', default: 5, description: 'How many at a time' },
      timeout: { type: 'number', default: 300, description: 'The seconds that each host has' },
    },
    positionals: { min: 1 },
    dryRun: true,
  },
  async ({ options, positionals: command }) => {
    const hosts = options.hosts.split(',');
    const outcomes = await parallelSettled(
      hosts,
      async (host, signal) => {
        const onLine = (line: string) => console.log(`${host}: ${line}`);
        const limits = { signal, timeoutMs: options.timeout * 1000, check: false };
        const { status, timedOut } = await run(command, {
          host,
          stdout: 'ignore',
          stderr: 'stdout',
          onLine,
          ...limits,
        });
        return timedOut ? 'timed out' : status === 0 ? 'ok' : `status ${status}`;
      },
      { concurrency: options.jobs },
    );

    const words = outcomes.map((outcome) => (outcome.status === 'fulfilled' ? outcome.value : outcome.reason.message));
    const rows = hosts.map((host, at) => [host, words[at]]);
    console.log(`\n${table(rows, { header: ['Host', 'Outcome'] })}`);
    return words.every((word) => word === 'ok') ? 0 : 1;
  },
);
