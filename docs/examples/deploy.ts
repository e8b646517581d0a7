#!/usr/bin/env shellac
// Puts a release into service on a machine that provision.ts has set up. If the release does not become healthy, or the
// script is interrupted, the last one comes back.
//
//   deploy --notify https://chat.example.com/hooks/ops 1.4.2 https://example.com/app-1.4.2.tar.gz SHA256
import { ensureSymlink, extract, prune, touch } from '@shellac/fs';
import { download, queryHttp } from '@shellac/net';
import { basename, canonical, isDirectory } from '@shellac/path';
import { die, lock, log, main, onExit, tempDir, waitUntil } from '@shellac/script';
import { restart } from '@shellac/svc';

const [RELEASES, CURRENT] = ['/srv/app/releases', '/srv/app/current'];

async function isServing(version: string, signal = AbortSignal.timeout(5000)): Promise<boolean> {
  const reply = await queryHttp('http://127.0.0.1:8080/health', { signal });
  return reply.json<{ version: string }>().version === version;
}

async function activate(version: string, timeoutMs: number): Promise<void> {
  ensureSymlink(CURRENT, `${RELEASES}/${version}`);
  await restart('app');
  await waitUntil((signal) => isServing(version, signal), { timeoutMs });
}

await main(
  {
    usage: '[OPTIONS] VERSION URL SHA256',
    options: {
      notify: { type: 'string', description: 'A URL to which the result is posted' },
      wait: { type: 'number', default: 30, description: 'The seconds that a release has to become healthy' },
    },
    positionals: { min: 3, max: 3 },
    dryRun: true,
    graceMs: 120_000,
  },
  async ({ options: { notify, wait }, positionals: [version = '', url = '', checksum] }) => {
    if (!/^\w[\w.+-]*$/.test(version)) die(`${version} is no version`);
    if (!(await lock('/run/lock/deploy-app'))) die('Another deploy is running');
    const tell = (text: string) => (notify ? queryHttp(notify, { json: { text } }) : log.info(text));
    const [release, last] = [`${RELEASES}/${version}`, isDirectory(CURRENT) && basename(canonical(CURRENT) ?? '')];
    if (last === version && (await isServing(version).catch(() => false))) return log.info('Nothing to change');

    if (!isDirectory(release)) {
      const archive = await download(url, { dir: tempDir(), checksum });
      await extract(archive.path, { cwd: release, strip: 1 });
    }
    touch(release); // Pruning goes by this time.

    const cancelRollback = onExit(async () => {
      if (last) await activate(last, wait * 1000);
      await tell(`Could not deploy ${version}${last ? `, and went back to ${last}` : ''}`);
    });
    await activate(version, wait * 1000);
    cancelRollback();

    prune(RELEASES, { keep: 5 });
    await tell(`Deployed ${version}`);
  },
);
