import { defineConfig } from 'vitest/config';
import { standInForNode } from '../testing/runtime.ts';
import base from '../vitest.config.ts';

standInForNode();

// Vitest itself is started in Bun or Deno, and forks its workers from that. The command supports only Node.
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['packages/*/src/**/*.test.ts', 'tooling/runtimes/*.test.ts'],
    // The kit is run by shells, and compared with the command.
    exclude: ['packages/cli/**', 'packages/speedrun-editor/src/{kit,session}.test.ts'],
  },
});
