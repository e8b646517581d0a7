import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { fromRoot } from '../workspace.ts';
import { browse } from './browser.fixture.ts';

const SITE = fromRoot('docs/site');

test.each(['str_is_empty', 'isEmpty'])(
  'searching for %s leads to the function, its example and its command',
  async (query) => {
    const { page, problems } = await browse(SITE);
    await page.click('#tsd-search-trigger');
    await expect
      .poll(
        async () => {
          // The index loads in the background, and what is typed before that finds nothing.
          await page.fill('#tsd-search-input', '');
          await page.fill('#tsd-search-input', query);
          await page.waitForTimeout(500);
          return (await page.locator('#tsd-search-results a').allInnerTexts())[0];
        },
        { timeout: 60_000 },
      )
      .toBe('str.isEmpty');
    await page.locator('#tsd-search-results a').first().click();
    await page.waitForURL('**/functions/str.isEmpty.html');
    expect(await page.innerText('.col-content')).toMatch(/shellac str_is_empty \[TEXT\].*isEmpty\(/s);
    expect(problems).toEqual([]);
  },
);

test('the home page has one title, and the sidebar has the guides, the recipes, and functions by task', async () => {
  const { page } = await browse(SITE);
  expect(await page.locator('h1').allInnerTexts()).toEqual(['shellac']);
  await page.goto(new URL('functions/script.retry.html', page.url()).href);
  await expect
    .poll(() => page.innerText('.site-menu'))
    .toMatch(
      /Getting started\s+Writing a robust script.*Recipes.*Options and exit status.*Retrying, waiting and locking/s,
    );
});

test('no link within the site is broken', () => {
  const pages = new Map(
    readdirSync(SITE, { recursive: true })
      .filter((file) => file.endsWith('.html'))
      .map((file) => [`${SITE}/${file}`, readFileSync(`${SITE}/${file}`, 'utf8')]),
  );
  const links = [...pages].flatMap(([file, html]) =>
    [...html.matchAll(/<(?:a|img|link|script)\b[^>]* (?:href|src)="([^"]+)"/g)]
      .map(([, href]) => ({ file, url: new URL(href, pathToFileURL(file)) }))
      .filter(({ url }) => url.protocol === 'file:'),
  );
  const broken = links.filter(({ url }) => {
    const target = fileURLToPath(url);
    return (
      !existsSync(target) ||
      (url.hash !== '' && !pages.get(target)?.includes(`id="${decodeURIComponent(url.hash.slice(1))}"`))
    );
  });
  expect(links.length).toBeGreaterThan(pages.size);
  expect(broken.map(({ file, url }) => `${file} -> ${url}`)).toEqual([]);
});
