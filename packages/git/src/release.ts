import type { WaitOptions } from '@shellac/core';
import { after, checkDurations } from '@shellac/core/internal';
import { type Asset, chooseAsset } from './asset.ts';

/** Options of {@link queryReleaseAsset}. */
export interface ReleaseOptions extends WaitOptions {
  /** A tag, which may lack its `v` or `release-`. The default is `latest`. */
  version?: string | undefined;
  /** The architecture as `uname -m` prints it. The default is this machine's. */
  arch?: string | undefined;
  /** Where the API is. The default is `SHELLAC_GITHUB_URL`, or else `https://api.github.com`. */
  url?: string | undefined;
  /** How long each request may take. The default is 30 s. */
  timeoutMs?: number | undefined;
}

/** A file of a GitHub release. */
export interface ReleaseAsset {
  /** The tag of the release. */
  tag: string;
  /** The last segment of `url`. */
  name: string;
  /** Where to download it. */
  url: string;
}

/** Makes one request, and reads all of the reply, whatever its status is. */
type Get = (
  url: string,
  options: { headers: Record<string, string>; timeoutMs: number; signal: AbortSignal | undefined },
) => Promise<{ status: number; text: string }>;

const HEADERS = { Accept: 'application/vnd.github+json' };

/**
 * Finds the file of a GitHub release that is built for this system and architecture, going by its name, and prefers a
 * compressed tar file. Checksums and signatures are passed over. It needs neither git nor a repository.
 *
 * @param repo - As `OWNER/REPO`.
 * @returns `undefined` if there is no such release, or it has no such file.
 * @throws RangeError if `repo` is malformed, and Error for any other failure, such as a rate limit.
 * @shell git_fetch_release
 * @example
 * ```ts no-run
 * const asset = await queryReleaseAsset('example/tool', { version: '1.2.0' });
 * asset?.name; // e.g. 'tool-1.2.0-linux-amd64.tar.gz'
 * ```
 */
export async function queryReleaseAsset(repo: string, options: ReleaseOptions = {}): Promise<ReleaseAsset | undefined> {
  const release = await queryRelease(repo, options, fetchText);
  const asset = release && chooseAsset(release.assets, options.arch || process.getBuiltinModule('node:os').machine());
  return asset && { tag: release.tag, ...asset };
}

export async function queryRelease(
  repo: string,
  { version, url, timeoutMs = 30_000, signal }: ReleaseOptions,
  get: Get,
): Promise<{ tag: string; assets: Asset[] } | undefined> {
  // In a URL, a name of one or two dots would lead to another path.
  if (!/^[\w.-]+\/[\w.-]+$/.test(repo) || /(^|\/)\.\.?(\/|$)/.test(repo)) {
    throw new RangeError(`Cannot find a release: the repository must be OWNER/REPO, got ${JSON.stringify(repo)}`);
  }
  const action = `find a release of ${repo}`;
  checkDurations(action, { timeoutMs });
  const base = (url || process.env.SHELLAC_GITHUB_URL || 'https://api.github.com').replace(/\/$/, '');
  for (const path of pathsFor(version || 'latest')) {
    const { status, text } = await get(`${base}/repos/${repo}/releases/${path}`, {
      headers: HEADERS,
      timeoutMs,
      signal,
    });
    if (status === 404) continue;
    const { tag_name: tag, assets, message } = recordIn(text);
    if (status !== 200) {
      throw new Error(`Cannot ${action}: the status is ${status}${typeof message === 'string' ? `: ${message}` : ''}`);
    }
    if (typeof tag === 'string' && Array.isArray(assets)) return { tag, assets: assets.flatMap(assetOf) };
    throw new Error(`Cannot ${action}: the reply must describe one, got ${JSON.stringify(text.slice(0, 80))}`);
  }
  return undefined;
}

function pathsFor(version: string): string[] {
  if (version === 'latest') return [version];
  const bare = version.replace(/^v/, '');
  return [...new Set([version, `v${bare}`, `release-${bare}`])].map((tag) => `tags/${encodeURIComponent(tag)}`);
}

function recordIn(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    // A proxy's page of error is HTML.
    return {};
  }
}

function assetOf(entry: unknown): Asset[] {
  const url: unknown = Object(entry).browser_download_url;
  if (typeof url !== 'string' || !URL.canParse(url)) return [];
  return [{ name: new URL(url).pathname.replace(/^.*\//, ''), url }];
}

const fetchText: Get = async (url, { headers, timeoutMs, signal }) => {
  const action = `reach ${URL.canParse(url) ? new URL(url).origin : 'the API'}`;
  const limit = new AbortController();
  const cancel = after(timeoutMs, () =>
    limit.abort(new DOMException(`Cannot ${action}: no answer within ${timeoutMs} ms`, 'TimeoutError')),
  );
  const either = signal ? AbortSignal.any([signal, limit.signal]) : limit.signal;
  try {
    const response = await fetch(url, { headers, signal: either });
    return { status: response.status, text: await response.text() };
  } catch (error) {
    either.throwIfAborted();
    // Node's own message is only "fetch failed".
    const { message, code } = Object((error as Error).cause ?? error);
    throw new Error(`Cannot ${action}: ${message || code}`, { cause: error });
  } finally {
    cancel();
  }
};
