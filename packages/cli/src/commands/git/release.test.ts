import { readdirSync, readFileSync } from 'node:fs';
import { scratch, serveHttp, start } from '@shellac/testing';
import { expect, test } from 'vitest';

/** Calls the command in a new folder, against a server whose one release is `v1`. */
async function fetched(words, env = {}) {
  const names = ['tool-good.tgz', 'tool-good.tgz.sig', 'tool-cut.tgz', 'tool-slow.tgz', 'tool-link.tgz'];
  const origin = await serveHttp(({ url }, response) => {
    const assets = names.map((name) => ({ browser_download_url: `${origin}/files/${name}` }));
    if (url === '/repos/example/tool/releases/tags/v1') response.end(JSON.stringify({ tag_name: 'v1', assets }));
    else if (url.includes('good')) response.writeHead(302, { location: '/storage/0a1b' }).end();
    else if (url.includes('storage')) response.end('content');
    else if (url.includes('cut')) response.write('con', () => response.destroy());
    else if (url.includes('slow')) response.write('con');
    else response.writeHead(404).end();
  });
  const cwd = scratch({ 'tool-link.tgz': { link: 'elsewhere' } });
  const call = ['shellac', 'git_fetch_release', 'example/tool', ...words];
  const { status, stdout, stderr } = await start(call, { cwd, env: { SHELLAC_GITHUB_URL: origin, ...env } }).done;
  const saved = readdirSync(cwd).filter((name) => name !== 'tool-link.tgz');
  const files = saved.map((name) => [name, readFileSync(`${cwd}/${name}`, 'utf8')]);
  return { status, stdout, stderr: stderr.replaceAll(origin, ''), files };
}

test('saves the asset under its own name, wherever it is redirected', async () => {
  expect(await fetched(['1', 'good'])).toEqual({
    status: 0,
    stdout: '',
    stderr: 'Downloading: /files/tool-good.tgz\n',
    files: [['tool-good.tgz', 'content']],
  });
});

test.each([
  [['2'], /release 2 of example\/tool not found/],
  [['1', 'sparc'], /no file for sparc among these:\n {2}\/files\/tool-good.tgz\n {2}\/files\/tool-cut/],
  [['1', 'cut'], /Cannot download/],
  [['1', 'link'], /only a regular file/],
  [['1', 'slow'], /not downloaded within 0.2 s/, { SHELLAC_CURL_DOWNLOAD_MAX_TIME: '.2' }],
])('with %j it fails, and leaves no file', async (words, message, env = {}) => {
  expect(await fetched(words, env)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
    files: [],
  });
});
