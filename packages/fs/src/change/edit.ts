import type { ChangeOptions } from '@shellac/core';
import { dirname, exists } from '@shellac/path';
import { makeParents } from '../file/place.ts';
import { withEditLock } from '../lock/lock.ts';
import { changeFiles, type FileChange, REAL } from './gate.ts';

/**
 * Works out a change to a file and passes it to the gate, with other edits kept out, and tells whether there was one.
 * Missing folders are made, but only for a change that is real and has not been refused.
 */
export function editFile(path: string, options: ChangeOptions, plan: () => FileChange | undefined): boolean {
  if (exists(dirname(path))) {
    return withEditLock(path, () => {
      const planned = plan();
      if (planned) changeFiles(planned, options);
      return planned !== undefined;
    });
  }
  const planned = plan();
  if (!planned) return false;
  let isChanged = true;
  // There is no lock without the folder, so the change is worked out again.
  const make = (): void => {
    makeParents(path);
    isChanged = editFile(path, REAL, plan);
  };
  changeFiles({ ...planned, make }, options);
  return isChanged;
}
