import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { bash, serveHttp } from '@shellac/testing';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves a folder on loopback and opens its `index.html` in the Chromium on PATH. `problems` gathers what goes wrong. */
export async function browse(folder) {
  const origin = await serveHttp(async ({ url }, response) => {
    const path = join(folder, decodeURIComponent(new URL(url, 'http://localhost').pathname));
    const body = await readFile(path).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'content-type': `${TYPES[extname(path)]}; charset=utf-8` }).end(body);
  });
  const browser = await chromium.launch({ executablePath: bash('command -v chromium').stdout.trim() });
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'response',
    (response) => response.ok() || response.url().endsWith('favicon.ico') || problems.push(response.url()),
  );
  await page.goto(`${origin}/index.html`);
  return { page, problems };
}
