import { machine } from 'node:os';
import { closedPort, serveHttp } from '@shellac/testing';
import { expect, test, vi } from 'vitest';
import { queryReleaseAsset } from './index.ts';

function releaseOf(names) {
  const assets = names.map((name) => ({ browser_download_url: `https://files.invalid/alarm/linux-x64/${name}` }));
  return JSON.stringify({ tag_name: 'v1', assets });
}

test.runIf(process.platform === 'linux').each([
  ['x86_64', ['t-Darwin-x86_64.tgz', 't-x86_64.exe', 't-freebsd-x86_64', 't-Linux-amd64.zip'], 't-Linux-amd64.zip'],
  ['x86_64', ['t-amd64.tgz', 't-x86_64.sha256', 't-x86_64.deb', 't-x86_64.rpm'], 't-x86_64.deb'],
  ['x86_64', ['t-amd64.pem', 't-amd64.sbom.json', 't-amd64.sha256sum', 't-amd64.zip'], 't-amd64.zip'],
  ['aarch64', ['t-aarch64-linux-android.tgz', 't-aarch64-unknown-linux-musl.tgz'], 't-aarch64-unknown-linux-musl.tgz'],
  ['aarch64', ['t-arm64.deb', 't-ARM64.tar.xz', 't-arm64.tgz'], 't-ARM64.tar.xz'],
  ['arm', ['t-arm64.tgz', 't-arm.zip'], 't-arm.zip'],
  ['arm', ['t-arm.tgz', 't-armv7.zip'], 't-armv7.zip'],
  ['arm', ['t-arm64.tgz', 't.tgz'], undefined],
  ['x86', ['t-x86_64.tgz', 't-x86-64.tgz', 't-x86.zip'], 't-x86.zip'],
  ['ppc64', ['t-ppc64le.tgz', 't-ppc64el.deb'], undefined],
  ['constructor', ['t.tgz'], undefined],
  ['', ['t.tgz', `t-${machine()}`], `t-${machine()}`],
])('for %j, of %j it takes %s', async (arch, names, name) => {
  const url = await serveHttp((_, response) => response.end(releaseOf(names)));
  expect(await queryReleaseAsset('example/tool', { url, arch })).toEqual(
    name && { tag: 'v1', name, url: `https://files.invalid/alarm/linux-x64/${name}` },
  );
});

test.each([
  [undefined, ['latest']],
  ['1/2', ['tags/1%2F2', 'tags/v1%2F2', 'tags/release-1%2F2']],
  ['v1', ['tags/v1', 'tags/release-1']],
])('looks for the version %s at %j', async (version, paths) => {
  const asked = [];
  const origin = await serveHttp(({ url }, response) => {
    asked.push(url);
    response.writeHead(404).end();
  });
  vi.stubEnv('SHELLAC_GITHUB_URL', `${origin}/api/`);
  expect(await queryReleaseAsset('example/tool', { version })).toBeUndefined();
  expect(asked).toEqual(paths.map((path) => `/api/repos/example/tool/releases/${path}`));
});

test('any other failure has its own cause', async () => {
  const url = await serveHttp((request, response) => {
    if (request.url.includes('limited')) response.writeHead(403).end('{"message":"API rate limit exceeded"}');
    else if (request.url.includes('portal')) response.end('<html>');
  });
  const query = (repo, options = {}) => queryReleaseAsset(repo, { url, ...options });
  await expect(query('a/limited')).rejects.toThrow('403: API rate limit exceeded');
  await expect(query('a/portal')).rejects.toThrow('got "<html>"');
  await expect(query('a/silent', { timeoutMs: 20 })).rejects.toMatchObject({ name: 'TimeoutError' });
  await expect(query('a/silent', { signal: AbortSignal.abort('enough') })).rejects.toBe('enough');
  await expect(query('a/b', { url: `http://127.0.0.1:${await closedPort()}` })).rejects.toThrow('Cannot reach');
  for (const repo of ['a', 'a/..', 'a/b/c', 'a/é']) await expect(query(repo)).rejects.toThrow(RangeError);
});
