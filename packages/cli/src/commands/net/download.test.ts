import { installed, scratch, serveHttp, terminal } from '@shellac/testing';
import { expect, test } from 'vitest';

test.skipIf(!installed('script')).each([80, 30])('the progress fits %i columns, and is erased', async (columns) => {
  const origin = await serveHttp((_, response) => response.end(Buffer.alloc(2 ** 20)));
  const options = { cwd: scratch(), columns, env: { TERM: 'xterm' } };
  const { stdout } = await terminal(`shellac net_download ${origin}/a >/dev/null`, options).done;
  const frames = stdout.replaceAll(/\x1b\[0?K/g, '').split('\r');
  expect(frames.filter(({ length }) => length >= columns)).toEqual([]);
  expect(frames.slice(-2)).toEqual([expect.stringMatching(columns === 80 ? /^\[#+\] +100% / : /^100% /), '']);
});
