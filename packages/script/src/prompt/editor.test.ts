import { readFileSync, writeFileSync } from 'node:fs';
import { enterScratch } from '@shellac/testing';
import { expect, test, vi } from 'vitest';
import { edit } from '../index.ts';

test('edit never lets a name be an option or a command, and fails as the editor does', async () => {
  enterScratch();
  writeFileSync('editor', 'printf "<%s>" "$@" >given; exit 3');
  vi.stubEnv('EDITOR', 'sh editor --wait').stubEnv('DRY_RUN', '1');
  await expect(edit(['-n', '+!x', '$(x)'])).rejects.toMatchObject({ status: 3 });
  expect(readFileSync('given', 'utf8')).toBe('<--wait><./-n><./+!x><$(x)>');
});
