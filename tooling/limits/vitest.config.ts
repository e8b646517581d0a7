import { defineConfig } from 'vitest/config';
import base from '../vitest.config.ts';

// These take minutes and gigabytes, so `pnpm test` leaves them to `test:limits`.
export default defineConfig({
  ...base,
  test: { ...base.test, include: ['tooling/limits/*.test.ts'], exclude: [], maxConcurrency: 2 },
});
