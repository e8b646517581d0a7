import { expect, test } from 'vitest';
import { libraryNames } from '../workspace.ts';
import { commandSurface, exportSurface } from './surface.ts';

// What is in a snapshot has been promised. Add to it with `pnpm test surface --update`; a line that this would change
// or remove may be a break.

test.each(libraryNames())('the exports of %s are those on record', async (name) => {
  await expect(exportSurface(name)).toMatchFileSnapshot(`snapshots/${name}.exports.txt`);
});

test.each([...libraryNames(), 'shellac'])('the commands of %s are those on record', async (name) => {
  await expect(commandSurface(name)).toMatchFileSnapshot(`snapshots/${name}.commands.txt`);
});
