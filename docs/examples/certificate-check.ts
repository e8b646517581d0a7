#!/usr/bin/env shellac
// Lists the certificates of some servers, and has status 1 if any is untrusted, near its end, or cannot be had.
//
//   certificate-check --days 21 example.com mail.example.com:993
import { certDaysLeft, fetchCert } from '@shellac/crypto';
import { parseUrl } from '@shellac/net';
import { main } from '@shellac/script';
import { table } from '@shellac/text';

async function examine(server: string, warningDays: number) {
  try {
    const { host, port = 443 } = parseUrl(server);
    const { cert, trusted } = await fetchCert(host, { port, timeoutMs: 5000 });
    const days = certDaysLeft(cert);
    return {
      server,
      days,
      state: days < 0 ? 'expired' : !trusted ? 'untrusted' : days < warningDays ? 'expiring' : 'ok',
    };
  } catch (error) {
    return { server, days: undefined, state: (error as Error).message };
  }
}

await main(
  {
    description: 'Check the TLS certificate of each HOST[:PORT].',
    usage: '[OPTIONS] HOST[:PORT]...',
    options: { days: { type: 'number', default: 30, description: 'Warn when fewer days than this are left' } },
    positionals: { min: 1 },
  },
  async ({ options, positionals: servers }) => {
    const results = await Promise.all(servers.map((server) => examine(server, options.days)));
    const rows = results.map(({ server, days, state }) => [server, days, state]);
    console.log(table(rows, { header: ['SERVER', 'DAYS', 'STATE'], align: ['left', 'right'] }));
    return results.every(({ state }) => state === 'ok') ? 0 : 1;
  },
);
