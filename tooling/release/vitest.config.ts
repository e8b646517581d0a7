import { defineConfig } from 'vitest/config';
import base from '../vitest.config.ts';

// These need the registry, Chromium, the tarballs and the site, so `pnpm test` leaves them to `test:release`.
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['tooling/release/*.test.ts'],
    exclude: [],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
