import { defineConfig } from 'vitest/config';
import './build/generated.ts';
import { fromRoot } from './workspace.ts';

export default defineConfig({
  root: fromRoot(),
  resolve: {
    alias: [
      { find: '@shellac/testing', replacement: fromRoot('tooling/testing/index.ts') },
      { find: /^@shellac\/all\/(.+)$/, replacement: fromRoot('packages/all/src/$1.ts') },
      { find: /^@shellac\/(.+)\/internal$/, replacement: fromRoot('packages/$1/src/internal.ts') },
      { find: /^@shellac\/([^/]+)$/, replacement: fromRoot('packages/$1/src/index.ts') },
    ],
  },
  test: {
    include: ['packages/*/src/**/*.test.ts', 'tooling/**/*.test.ts', 'docs/examples/*.test.ts'],
    exclude: ['tooling/limits/**', 'tooling/release/**'],
    setupFiles: ['tooling/testing/setup.ts'],
    // A limit for a test that hangs, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Most tests spend their time waiting for a process.
    maxWorkers: '100%',
    unstubEnvs: true,
    expect: { requireAssertions: true },
  },
});
