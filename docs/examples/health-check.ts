#!/usr/bin/env shellac
// For cron: prints one line of JSON, and has status 1 if anything is over its threshold.
//
//   */5 * * * *  health-check --disk 85 --process nginx / /var >>/var/log/health.ndjson
import { JsonWriter } from '@shellac/json-print';
import { main } from '@shellac/script';
import * as sys from '@shellac/sys';

await main(
  {
    description: 'Check memory, load, processes, and the disks that hold each PATH.',
    usage: '[OPTIONS] [PATH...]',
    options: {
      memory: { type: 'number', default: 90, description: 'The most memory in use, in percent' },
      disk: { type: 'number', default: 90, description: 'The most of a disk in use, in percent' },
      load: { type: 'number', default: 2, description: 'The highest five-minute load for each CPU' },
      process: { type: 'string', multiple: true, description: 'A process that must be running' },
    },
  },
  ({ options, positionals }) => {
    const atMost = (name: string, value: number, limit: number) => ({ name, ok: value <= limit, value, limit });
    const checks = [
      atMost('memory', sys.memPercent(), options.memory),
      atMost('load', sys.load().five / sys.cpuCount(), options.load),
      ...(positionals.length > 0 ? positionals : ['/']).map((path) =>
        atMost(`disk ${path}`, sys.disk(path).percent, options.disk),
      ),
      ...options.process.map((name) => ({ name: `process ${name}`, ok: sys.procRunning(name) })),
    ];
    const ok = checks.every((check) => check.ok);
    new JsonWriter(process.stdout).value({ time: new Date().toISOString(), host: sys.hostname(), ok, checks });
    return ok ? 0 : 1;
  },
);
