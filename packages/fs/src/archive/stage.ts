import { mkdirSync } from 'node:fs';
import { basename, toFsPath } from '@shellac/path';
import { naming } from '../file/errors.ts';
import { erase } from '../tree/remove.ts';
import { draftName } from '../write/draft.ts';
import { removeOnDeath } from '../write/reaper.ts';

/** Lends a new folder within `folder` that only we can enter. It goes when the work ends, or this process dies. */
export async function withStage(folder: string, work: (stage: string, name: string) => Promise<void>): Promise<void> {
  const stage = draftName(folder, 'archive');
  naming(folder, () => mkdirSync(toFsPath(stage), 0o700));
  const dismissReaper = removeOnDeath(stage, 'folder');
  try {
    await work(stage, basename(stage));
  } finally {
    erase(stage);
    dismissReaper();
  }
}
