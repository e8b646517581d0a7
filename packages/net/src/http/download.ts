import { lstatSync } from 'node:fs';
import { changeFiles, REAL, sponge } from '@shellac/fs/internal';
import { type Call, outbound } from '../call.ts';
import { parseChecksum, verified } from './checksum.ts';
import { follow } from './client.ts';
import { contentOf, isSuccess, statedSize, statusRule } from './content.ts';
import { fieldsOf } from './headers.ts';
import type { HttpOptions } from './request.ts';
import { HttpError, readRefusal } from './response.ts';
import { addressOf, nameOf, requireUrl } from './target.ts';
import { authoritiesIn } from './transport.ts';

/** Options of {@link download}. */
export interface DownloadOptions extends HttpOptions {
  /** Where to save it. The folder must exist. */
  file?: string | undefined;
  /** The folder to save it in when there is no `file`: by default, the current one. */
  dir?: string | undefined;
  /** Called with the final URL once the server has agreed to send the body. */
  onStart?: ((url: string) => void) | undefined;
  /** Called as the body begins, and after each piece of it. */
  onProgress?: ((progress: DownloadProgress) => void) | undefined;
  /**
   * The SHA-256 that the content must have to be saved, in hex or as a line of `sha256sum`. For another algorithm, put
   * `md5:`, `sha1:`, `sha384:` or `sha512:` in front.
   */
  checksum?: string | undefined;
}

/** How far a download has come. */
export interface DownloadProgress {
  /** How much has arrived. */
  bytes: number;
  /** How much is to come in all, if the server has said. */
  total: number | undefined;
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
 * A dry run makes no request, so it gives 0 bytes and a name from the first URL. It does download into the script's own
 * temporary files.
 *
 * @throws {@link HttpError} if the status is not 2xx.
 * @throws Error if the reply is only a part, the transfer breaks off or the checksum differs, or if a name from the URL
 * is empty or is taken by anything but a regular file.
 * @shell net_download
 * @example
 * ```ts no-run
 * const { path } = await download('https://example.com/app-1.2.tar.gz', { dir: '/tmp' });
 * path; // e.g. '/tmp/app-1.2.tar.gz'
 * ```
 */
export async function download(url: string, options: DownloadOptions = {}): Promise<Download> {
  const { file, dir, onStart, onProgress, timeoutMs = 30_000, signal } = options;
  const source = requireUrl('download', url);
  if ((file ?? dir) === '') throw new RangeError('Cannot download: the place to save it must have a name, got ""');
  const checksum = options.checksum === undefined ? undefined : parseChecksum(options.checksum);
  const request = { fields: fieldsOf('download', options.headers), authorities: authoritiesIn('download', options.ca) };
  const action = `download ${nameOf(source)}`;

  async function save(call: Call): Promise<Download> {
    const reply = await follow(source, call, { ...request, onRedirect: call.renew });
    if (!isSuccess(reply)) {
      const cause = new Error(statusRule(reply.status));
      throw new HttpError(`Cannot ${action}: ${cause.message}`, await readRefusal(reply, call), { cause });
    }
    const [content, total] = [contentOf(reply), statedSize(reply)];
    const saved = { path: file ?? vacantPathFor(reply.url, dir), url: addressOf(reply.url), bytes: 0 };
    onStart?.(saved.url);

    async function* watched(): AsyncGenerator<Uint8Array, void> {
      onProgress?.({ bytes: 0, total });
      call.renew();
      for await (const chunk of content) {
        saved.bytes += chunk.length;
        yield chunk;
        onProgress?.({ bytes: saved.bytes, total });
        // After the write, so that a slow disk does not count as silence.
        call.renew();
      }
    }
    await sponge(saved.path, checksum ? verified(watched(), checksum) : watched(), REAL);
    return saved;
  }

  const planned = { path: file ?? pathFor(source, dir), url: addressOf(source), bytes: 0 };
  const make = () => outbound(action, { timeoutMs, signal }, save);
  return (
    changeFiles({ action: `${action} to ${planned.path || '.'}`, file: file ?? dir ?? '.', make }, options) ?? planned
  );
}

function pathFor({ pathname }: URL, dir: string | undefined): string {
  const name = pathname.slice(pathname.lastIndexOf('/') + 1);
  return dir === undefined ? name : `${dir.replace(/\/$/, '')}/${name}`;
}

/** `URL` has resolved any dot segments and backslashes, and nothing is decoded, so only a symlink could lead out. */
function vacantPathFor(url: URL, dir: string | undefined): string {
  if (url.pathname.endsWith('/'))
    throw new Error(`the URL must end in a name unless a file is given, got ${JSON.stringify(nameOf(url))}`);
  const path = pathFor(url, dir);
  if (lstatSync(path, { throwIfNoEntry: false })?.isFile() ?? true) return path;
  throw new Error(`a name from the URL may replace only a regular file, got ${JSON.stringify(path)}`);
}
