import { defineConfig } from 'vitest/config';
import { fromRoot } from '../workspace.ts';

if (!process.env.THROW_AWAY_SYSTEM) throw new Error('These tests change the system. Run `pnpm run test:system`.');

// The packages are taken as they are built, and the checkout cannot be written.
export default defineConfig({
  root: fromRoot(),
  cacheDir: '/tmp/vitest',
  resolve: {
    alias: [
      { find: '@shellac/testing', replacement: fromRoot('tooling/testing/index.ts') },
      { find: /^@shellac\/([^/]+)$/, replacement: fromRoot('packages/$1/dist/index.js') },
    ],
  },
  test: {
    include: ['tooling/system/*.system.ts'],
    server: { deps: { external: [/\/dist\//] } },
    // They share one system.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { requireAssertions: true },
  },
});
