// Writes to artifacts/ an archive and a Debian package for each architecture, which need nothing else, and checksums.
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { $ } from '@shellac/exec';
import { readCatalogue } from '../../catalogue.ts';
import { fromRoot } from '../../workspace.ts';
import { writeDeb } from './deb.ts';
import { ARCHITECTURES, type Architecture, downloadName } from './names.ts';
import { writeTree } from './tree.ts';

const ARTIFACTS = fromRoot('artifacts');
const catalogue = readCatalogue();

async function pack(architecture: Architecture, work: string): Promise<string[]> {
  const name = downloadName(catalogue.version, architecture);
  await writeTree(`${work}/${name}`, architecture);
  await $`tar --create --gzip --sort=name --owner=0 --group=0 --numeric-owner --file ${ARTIFACTS}/${name}.tar.gz -C ${work} ${name}`;
  await writeDeb(`${ARTIFACTS}/${name}.deb`, `${work}/${name}`, architecture, catalogue);
  return [`${name}.tar.gz`, `${name}.deb`];
}

function checksumLine(name: string): string {
  return `${createHash('sha256')
    .update(readFileSync(`${ARTIFACTS}/${name}`))
    .digest('hex')}  ${name}\n`;
}

process.umask(0o022);
mkdirSync(ARTIFACTS, { recursive: true });
const work = mkdtempSync(`${tmpdir()}/shellac-standalone-`);
try {
  const names = (await Promise.all(ARCHITECTURES.map((architecture) => pack(architecture, work)))).flat();
  writeFileSync(`${ARTIFACTS}/SHA256SUMS`, names.map(checksumLine).join(''));
  console.log(`Wrote ${names.join(', ')} and SHA256SUMS to ${ARTIFACTS}`);
} finally {
  rmSync(work, { recursive: true, force: true });
}
