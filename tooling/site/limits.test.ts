import { expect, test } from 'vitest';
import { fromRoot } from '../workspace.ts';
import { limitsPage } from './limits.ts';

test('docs/limits.md is current; `pnpm run docs` or `vitest --update` writes it', async () => {
  await expect(limitsPage()).toMatchFileSnapshot(fromRoot('docs/limits.md'));
});
