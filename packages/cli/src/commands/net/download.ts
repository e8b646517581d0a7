import { type DownloadProgress, download } from '@shellac/net';
import { eraseToLineEnd, progressBar } from '@shellac/text';
import { bytesToHuman } from '@shellac/units';
import { command } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { timeLimit } from '../../shapes/network.ts';
import { terminalWidth } from '../../shapes/terminal.ts';
import { HEADER, HTTP_ENV, headerPairs, networkSection } from './conventions.ts';

const FRAME_MS = 100;
const MAX_CELLS = 40;

/** The room for the figures beside the bar, at their widest. */
const FIGURES_WIDTH = 46;

/** Shows progress on one line of the terminal, which `erase` leaves blank. */
function meter(context: Context): { show(progress: DownloadProgress): void; erase(): void } {
  // A line that wrapped could not be drawn over.
  const columns = terminalWidth(context) - 1;
  const cells = Math.min(MAX_CELLS, columns - FIGURES_WIDTH);
  let startedAt: number | undefined;
  let drawnAt = Number.NEGATIVE_INFINITY;
  return {
    show({ bytes, total }) {
      const now = performance.now();
      startedAt ??= now;
      if (now - drawnAt < FRAME_MS && bytes !== total) return;
      drawnAt = now;
      const percent = total ? Math.floor((bytes * 100) / total) : 0;
      const parts = [
        total && cells > 0 && progressBar(percent, { width: cells, character: '#' }),
        total && `${percent}%`.padStart(4),
        bytesToHuman(bytes) + (total ? ` of ${bytesToHuman(total)}` : ''),
        now - startedAt >= FRAME_MS && `${bytesToHuman(Math.round((bytes * 1000) / (now - startedAt)))}/s`,
      ];
      context.stderr.write(`\r${parts.filter(Boolean).join('  ').slice(0, columns)}${eraseToLineEnd()}`);
    },
    erase() {
      if (startedAt !== undefined) context.stderr.write(`\r${eraseToLineEnd()}`);
    },
  };
}

export default networkSection(['net/download'], {
  net_download: command({
    summary: 'Save URL as FILE, or under the last segment of its final path',
    details:
      'It follows redirects, but none from https to http, and gives up after 30 s of silence. A failure leaves any old file as it was. It shows its progress if stderr is a terminal.',
    options: { sha256: ['--sha256 HEX', 'Save it only if it has this checksum'], ...HEADER },
    operands: 'URL [FILE]',
    changes: true,
    env: ['TMPDIR', 'TERM', 'COLUMNS', ...HTTP_ENV],
    run({ url, file, sha256, header }, context) {
      const progress = context.stderr.isTTY && context.env.TERM !== 'dumb' ? meter(context) : undefined;
      return download(url, {
        ...timeLimit(context),
        file,
        headers: headerPairs(header),
        checksum: sha256?.replace(/^(?:sha256:)?/, 'sha256:'),
        onStart: context.json ? undefined : (final) => context.stdout.write(`Attempting to download ${final}...\n`),
        onProgress: progress?.show,
      }).finally(progress?.erase);
    },
    print: () => '',
  }),
});
