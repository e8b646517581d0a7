import { lstatSync } from 'node:fs';
import { sponge } from '@shellac/fs';
import { type NetOptions, outbound } from './call.ts';
import { contentOf } from './content.ts';
import { follow, nameOf, requireUrl } from './http.ts';

/** Options of {@link download}. */
export interface DownloadOptions extends NetOptions {
  /** Where to save it. The folder must exist. */
  file?: string | undefined;
  /** The folder to save it in when there is no `file`: by default, the current one. */
  dir?: string | undefined;
  /** Called with the final URL once the server has agreed to send the body. */
  onStart?: ((url: string) => void) | undefined;
}

/** A finished download. */
export interface Download {
  /** Where it was saved. */
  path: string;
  /** Where it came from after any redirects, less any user and password. */
  url: string;
  /** Its size. */
  bytes: number;
}

/**
 * Saves the body of a GET, following up to 20 redirects but none from https to http. A failure leaves nothing behind,
 * and any old file as it was. The time limit, 30 s by default, is for each silence and not for the whole transfer.
 *
 * Without `file`, the name is the last segment of the final URL's path, not decoded. The bytes are saved as the
 * server has them, so a `Content-Encoding` is not undone.
 *
 * @throws Error if the status is not 2xx, the reply is only a part or the transfer breaks off, or if a name from the
 * URL is empty or is taken by anything but a regular file.
 * @shell net_download
 * @example
 * ```ts no-run
 * const { path } = await download('https://example.com/app-1.2.tar.gz', { dir: '/tmp' });
 * path; // e.g. '/tmp/app-1.2.tar.gz'
 * ```
 */
export async function download(url: string, options: DownloadOptions = {}): Promise<Download> {
  const { file, dir, onStart, timeoutMs = 30_000, signal } = options;
  const source = requireUrl('download', url);
  if ((file ?? dir) === '') throw new RangeError('Cannot download: the place to save it must have a name, got ""');
  return outbound(`download ${nameOf(source)}`, { timeoutMs, signal }, async (call) => {
    const reply = await follow(source, call, { mayLeaveTls: false, onRedirect: call.renew });
    const content = contentOf(reply);
    const path = file ?? pathFor(reply.url, dir);
    const saved = { path, url: nameOf(reply.url) + reply.url.search, bytes: 0 };
    onStart?.(saved.url);

    async function* watched(): AsyncGenerator<Uint8Array, void> {
      call.renew();
      for await (const chunk of content) {
        saved.bytes += chunk.length;
        yield chunk;
        // After the write, so that a slow disk does not count as silence.
        call.renew();
      }
    }
    await sponge(path, watched());
    return saved;
  });
}

/** `URL` has resolved any dot segments and backslashes, and nothing is decoded, so only a symlink could lead out. */
function pathFor(url: URL, dir: string | undefined): string {
  const name = url.pathname.slice(url.pathname.lastIndexOf('/') + 1);
  if (name === '')
    throw new Error(`the URL must end in a name unless a file is given, got ${JSON.stringify(nameOf(url))}`);
  const path = dir === undefined ? name : `${dir.replace(/\/$/, '')}/${name}`;
  if (lstatSync(path, { throwIfNoEntry: false })?.isFile() ?? true) return path;
  throw new Error(`a name from the URL may replace only a regular file, got ${JSON.stringify(path)}`);
}
