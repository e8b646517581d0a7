import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { bash } from '@shellac/testing';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves a folder on loopback and opens its `index.html` in the Chromium on PATH. `problems` gathers what goes wrong. */
export async function browse(folder) {
  const server = createServer(async ({ url }, response) => {
    const path = join(folder, decodeURIComponent(new URL(url, 'http://localhost').pathname));
    const body = await readFile(path).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'content-type': `${TYPES[extname(path)]}; charset=utf-8` }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch({ executablePath: bash('command -v chromium').stdout.trim() });
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });

  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'response',
    (response) => response.ok() || response.url().endsWith('favicon.ico') || problems.push(response.url()),
  );
  await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
  return { page, problems };
}
