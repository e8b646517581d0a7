import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Files by relative path. A path that ends in `/` is a folder, and content that starts with `#!` is executable. */
export type Tree = Record<string, string | Uint8Array | { link: string }>;

/** Makes a folder that holds `tree`, is open to any user, and is removed when the test ends. */
export function scratch(tree: Tree = {}): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'shellac-test-')));
  chmodSync(root, 0o777);
  onTestFinished(() => remove(root));
  for (const [name, content] of Object.entries(tree)) {
    const path = join(root, name);
    mkdirSync(name.endsWith('/') ? path : dirname(path), { recursive: true });
    if (name.endsWith('/')) continue;
    if (typeof content === 'object' && 'link' in content) symlinkSync(content.link, path);
    else
      writeFileSync(path, content, { mode: typeof content === 'string' && content.startsWith('#!') ? 0o755 : 0o644 });
  }
  return root;
}

/** As {@link scratch}, and makes the folder the current one until the test ends. */
export function enterScratch(tree: Tree = {}): string {
  const [before, root] = [process.cwd(), scratch(tree)];
  process.chdir(root);
  onTestFinished(() => process.chdir(before));
  return root;
}

function remove(root: string): void {
  try {
    rmSync(root, { recursive: true, force: true });
  } catch {
    // The test took permissions away from a folder.
    execFileSync('chmod', ['-R', 'u+rwx', root]);
    rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  }
}
