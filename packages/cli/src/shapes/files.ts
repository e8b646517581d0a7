import { withEditLock } from '@shellac/fs';
import { dirname, isDirectory, isFile } from '@shellac/path';
import type { Context } from '../io/context.ts';
import type { Input } from '../io/input.ts';

/** How long the resident helper, and so all of its callers, may wait for another process's edit. */
const HELPER_PATIENCE_MS = 20;

/** Acts on each file. A failure is reported and makes the status 1, and the rest are still done. */
export function eachFile(files: readonly string[], context: Context, act: (file: string) => void): void {
  for (const file of files) {
    try {
      act(file);
    } catch (error) {
      context.fail(error);
    }
  }
}

/** The content of an operand that is always a file, even when it is `-`. */
export function openFile(file: string, context: Context): Input {
  return context.open(file === '-' ? './-' : file);
}

/**
 * Makes an edit whose work is synchronous. If another process is editing the file, the resident helper does not wait,
 * but has the call made again in a process of its own.
 */
export function inTurn<Result>(file: string, context: Context, edit: () => Result): Result {
  if (!context.shell || !isDirectory(dirname(file))) return edit();
  try {
    // In an array, since the result may be a promise that has been settled already.
    return withEditLock(file, () => [edit()] as const, { waitMs: HELPER_PATIENCE_MS })[0];
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_FILE_LOCKED') throw error;
    context.standAlone();
    return edit();
  }
}

/** As {@link inTurn}, for a write that locks for itself. It must not do so sooner, as its input may come from an edit. */
export function* thenTurn<Piece>(file: string, context: Context, pieces: Iterable<Piece>): Generator<Piece> {
  yield* pieces;
  inTurn(file, context, () => {});
}

/** As {@link eachFile}, for edits. Any call that is to be made again is given up before the first of them. */
export function editEach(files: readonly string[], context: Context, edit: (file: string) => void): void {
  for (const file of files) if (isFile(file)) inTurn(file, context, () => {});
  eachFile(files, context, edit);
}
