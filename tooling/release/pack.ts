// Writes every package's tarball to artifacts/.
import { execFileSync } from 'node:child_process';
import { fromRoot, packageNames } from '../workspace.ts';

const artifacts = fromRoot('artifacts');
for (const name of packageNames()) {
  execFileSync('pnpm', ['pack', '--out', `${artifacts}/shellac-${name}.tgz`], {
    cwd: fromRoot('packages', name),
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}
console.log(`Wrote ${packageNames().length} tarballs to ${artifacts}`);
