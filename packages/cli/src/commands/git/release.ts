import { machine } from 'node:os';
import { MAX_TIMER_MS } from '@shellac/core/internal';
import { chooseAsset, isPayload, queryRelease } from '@shellac/git/internal';
import { download, queryHttp } from '@shellac/net';
import { exists, isFile, isSymlink } from '@shellac/path';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { milliseconds } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { HTTP_ENV } from '../net/conventions.ts';
import { section } from './conventions.ts';

/** As with curl, 0 is no limit. */
function limitIn({ env }: Context, variable: string, usual: string): number {
  return Math.min(Math.ceil(milliseconds(env[variable] || usual, variable)) || MAX_TIMER_MS, MAX_TIMER_MS);
}

async function save(url: string, file: string, limitMs: number): Promise<void> {
  if (isSymlink(file) || (exists(file) && !isFile(file))) {
    throw new Failure(`a download may replace only a regular file, got ${JSON.stringify(file)}`);
  }
  const signal = AbortSignal.timeout(limitMs);
  try {
    await download(url, { file, signal, timeoutMs: limitMs });
  } catch (error) {
    throw signal.aborted ? new Failure(`${file} was not downloaded within ${limitMs / 1000} s`) : error;
  }
}

export default section(['git/releases'], {
  git_fetch_release: command({
    summary: 'Download the file of a GitHub release that is built for this machine',
    details:
      'VERSION is latest by default, and ARCH what uname -m prints. Each request to the API at SHELLAC_GITHUB_URL ' +
      'may take SHELLAC_CURL_MAX_TIME seconds, or 30, and the download SHELLAC_CURL_DOWNLOAD_MAX_TIME, or 120.',
    operands: 'REPO [VERSION [ARCH]]',
    usage: ['OWNER/REPO [VERSION [ARCH]]'],
    statuses: { invalid: 1 },
    env: ['SHELLAC_GITHUB_URL', 'SHELLAC_CURL_MAX_TIME', 'SHELLAC_CURL_DOWNLOAD_MAX_TIME', ...HTTP_ENV],
    changes: true,
    touches: 'network',
    async run({ repo, version, ...args }, context) {
      const timeoutMs = limitIn(context, 'SHELLAC_CURL_MAX_TIME', '30');
      const downloadMs = limitIn(context, 'SHELLAC_CURL_DOWNLOAD_MAX_TIME', '120');
      // Unlike `fetch`, this heeds the proxy and the authorities that the download does.
      const release = await queryRelease(repo, { version, timeoutMs }, (url, options) =>
        queryHttp(url, { ...options, check: false }),
      );
      if (!release) throw new Failure(`release ${version || 'latest'} of ${repo} not found`);
      const [{ tag, assets }, arch] = [release, args.arch || machine()];
      const asset = chooseAsset(assets, arch);
      if (!asset) {
        const urls = assets.filter(isPayload).map(({ url }) => `  ${new URL(url)}\n`);
        context.fail(`release ${tag} of ${repo} has no file for ${arch}${urls.length > 0 ? ' among these:' : ''}`);
        context.stderr.write(urls.join(''));
        return undefined;
      }
      context.stderr.write(`Downloading: ${new URL(asset.url)}\n`);
      await save(asset.url, asset.name, downloadMs);
      return { tag, ...asset };
    },
    print: () => '',
  }),
});
