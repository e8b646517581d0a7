import { mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { $ } from '@shellac/exec';
import { writeFile } from '@shellac/fs';
import { SCRIPTS } from '../../../packages/cli/src/completion/scripts.ts';
import type { Catalogue } from '../../../packages/cli/src/discovery/catalogue.ts';
import { manPage } from './man.ts';
import { type Architecture, NODE_VERSION } from './names.ts';

const DEBIAN_NAMES = { x64: 'amd64', arm64: 'arm64' };

/** Makes a Debian package of the folder of an archive, which it takes for its `/usr/lib/shellac`. */
export async function writeDeb(file: string, tree: string, architecture: Architecture, catalogue: Catalogue) {
  const root = `${tree}.root`;
  const licences = ['LICENSE', 'licences/node.txt', 'licences/library.txt', 'licences/command.txt'];
  const shared = {
    'bash-completion/completions/shellac': SCRIPTS.bash,
    'zsh/vendor-completions/_shellac': SCRIPTS.zsh,
    'fish/vendor_completions.d/shellac.fish': SCRIPTS.fish,
    'man/man1/shellac.1.gz': gzipSync(manPage(catalogue), { level: 9 }),
    'doc/shellac/copyright': licences.map((name) => readFileSync(`${tree}/${name}`, 'utf8')).join('\n\n'),
  };
  for (const [path, content] of Object.entries(shared)) writeFile(`${root}/usr/share/${path}`, content);
  for (const folder of ['usr/bin', 'usr/lib', 'DEBIAN']) mkdirSync(`${root}/${folder}`);
  renameSync(tree, `${root}/usr/lib/shellac`);
  symlinkSync('../lib/shellac/bin/shellac', `${root}/usr/bin/shellac`);

  const here = $({ cwd: root });
  await here`find usr -type f -exec md5sum ${'{}'} + > DEBIAN/md5sums`;
  const kibibytes = Number.parseInt(await here`du -sk --apparent-size usr`.text(), 10);
  writeFileSync(`${root}/DEBIAN/control`, control(catalogue.version, architecture, kibibytes));
  // Every dpkg reads gzip, and xz would take a minute.
  await $`dpkg-deb --root-owner-group -Zgzip -z6 --build ${root} ${file}`;
}

function control(version: string, architecture: Architecture, kibibytes: number): string {
  return `Package: shellac
Version: ${version.replace('-', '~')}
Architecture: ${DEBIAN_NAMES[architecture]}
Maintainer: shellac <root@localhost>
Installed-Size: ${kibibytes}
Depends: libc6 (>= 2.28), libgcc-s1, libstdc++6
Section: admin
Priority: optional
Description: standard library for operations scripts
 Functions for files, programs, services, configuration and the network, as
 commands, as bash functions and as TypeScript. It runs TypeScript scripts
 with a Node.js ${NODE_VERSION} of its own, which it does not put on PATH.
`;
}
