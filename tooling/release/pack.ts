// Writes every package's tarball to artifacts/.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fromRoot, packageNames } from '../workspace.ts';

const artifacts = fromRoot('artifacts');
rmSync(artifacts, { recursive: true, force: true });
for (const name of packageNames()) {
  execFileSync('pnpm', ['pack', '--out', `${artifacts}/shellac-${name}.tgz`], {
    cwd: fromRoot('packages', name),
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}
console.log(`Wrote ${packageNames().length} tarballs to ${artifacts}`);
