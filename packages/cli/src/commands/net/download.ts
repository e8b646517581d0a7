import { download } from '@shellac/net';
import { command } from '../../command/declaration.ts';
import { timeLimit } from '../../shapes/network.ts';
import { HTTP_ENV, networkSection } from './conventions.ts';

export default networkSection(['net/download'], {
  net_download: command({
    summary: 'Save URL as FILE, or under the last segment of its final path',
    details:
      'It follows redirects, but none from https to http, and gives up after 30 s of silence. A failure leaves any old file as it was.',
    operands: 'URL [FILE]',
    changes: true,
    env: ['TMPDIR', ...HTTP_ENV],
    run: ({ url, file }, context) =>
      download(url, {
        ...timeLimit(context),
        file,
        onStart: context.json ? undefined : (final) => context.stdout.write(`Attempting to download ${final}...\n`),
      }),
    print: () => '',
  }),
});
