import { touch, writeFile } from './index.ts';

/** Names whose order by bytes is not their order as strings, or as parts of a path. Two are not UTF-8. */
const AWKWARD_FILES = ['.hidden', 'B', 'a/x y', 'a/\udcff/deep', 'a.txt', 'caf\udce9', 'café', '\uff21', '😀'];

/** Makes those files under a folder, each with its own name for content. */
export function plantAwkwardTree(root: string): void {
  for (const name of AWKWARD_FILES) writeFile(`${root}/${name}`, name);
  touch(`${root}/empty`);
}
