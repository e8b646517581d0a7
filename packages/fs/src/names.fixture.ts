import { hasFault } from '@shellac/testing';
import { touch, writeFile } from './index.ts';

/** A byte that is not UTF-8, or where no name can have one, a character that sorts in the same place. */
export const STRAY = hasFault('strayBytes') ? '\u9000' : '\udce9';

/** Names whose order by bytes is not their order as strings, or as parts of a path. Two are not UTF-8. */
const AWKWARD_FILES = ['.hidden', 'B', 'a/x y', `a/${STRAY}/deep`, 'a.txt', `caf${STRAY}`, 'café', '\uff21', '😀'];

/** Makes those files under a folder, each with its own name for content. */
export function plantAwkwardTree(root: string): void {
  for (const name of AWKWARD_FILES) writeFile(`${root}/${name}`, name);
  touch(`${root}/empty`);
}
