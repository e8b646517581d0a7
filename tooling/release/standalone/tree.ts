import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { $ } from '@shellac/exec';
import { fromRoot } from '../../workspace.ts';
import { writeWhole } from '../whole.ts';
import { type Architecture, NODE_VERSION } from './names.ts';

const EXECUTABLE = 'lib/shellac/cli/bin/shellac.js';

/** Node is not put on `PATH`, where a script's programs would find it in place of the machine's own. */
const FIND_NODE = `':' //; _shellac_node=$(command -p readlink -f -- "$0") && _shellac_node=\${_shellac_node%/shellac/cli/bin/*}/node || exit`;

/** Writes the folder that an archive holds: the library and the command, a Node for them, and the licences. */
export async function writeTree(folder: string, architecture: Architecture): Promise<void> {
  for (const part of ['bin', 'lib', 'licences']) mkdirSync(`${folder}/${part}`, { recursive: true });
  await Promise.all([addNode(folder, architecture), writeWhole(`${folder}/lib/shellac`)]);
  writeFileSync(`${folder}/lib/shellac/package.json`, manifest());
  writeFileSync(`${folder}/${EXECUTABLE}`, withOwnNode(readFileSync(`${folder}/${EXECUTABLE}`, 'utf8')));
  symlinkSync(`../${EXECUTABLE}`, `${folder}/bin/shellac`);
  copyFileSync(fromRoot('LICENSE'), `${folder}/LICENSE`);
  renameSync(`${folder}/lib/shellac/THIRD-PARTY-LICENSES.txt`, `${folder}/licences/library.txt`);
  renameSync(`${folder}/lib/shellac/cli/dist/THIRD-PARTY-LICENSES.txt`, `${folder}/licences/command.txt`);
  await replaceBytecode(folder, architecture);
}

/** Node's own binaries are on the registry, which also vouches for their checksums. */
async function addNode(folder: string, architecture: Architecture): Promise<void> {
  const here = $({ cwd: folder });
  const archive = await here`npm pack --prefer-offline --silent node-linux-${architecture}@${NODE_VERSION}`.text();
  await here`tar --extract --no-same-owner --file ${archive} package/bin/node package/LICENSE`;
  renameSync(`${folder}/package/bin/node`, `${folder}/lib/node`);
  renameSync(`${folder}/package/LICENSE`, `${folder}/licences/node.txt`);
  for (const left of ['package', archive]) rmSync(`${folder}/${left}`, { recursive: true });
}

/** With this, `npm install` of the folder gives an editor the types. */
function manifest(): string {
  const { name, version, license, type, exports } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  return `${JSON.stringify({ name, version, license, type, exports }, null, 2).replaceAll('./bundle/', './')}\n`;
}

/** The executable's lines of `sh`, with ours for each `node` that they start or look for. */
function withOwnNode(executable: string): string {
  const lines = executable.split('\n');
  const own = lines.map((line) =>
    line.startsWith("':'") ? line.replace(/ node(?= -- |\))/g, ' "$_shellac_node"') : line,
  );
  const first = own.findIndex((line, at) => line !== lines[at]);
  return own.toSpliced(first, 0, FIND_NODE).join('\n');
}

/** Only the Node that is to run it can make it, so a download for another architecture has none. */
async function replaceBytecode(folder: string, architecture: Architecture): Promise<void> {
  const dist = `${folder}/lib/shellac/cli/dist`;
  rmSync(`${dist}/bytecode`, { recursive: true });
  if (process.platform !== 'linux' || process.arch !== architecture) return;
  const code = 'require(process.argv[1]).writeBytecode(process.argv[2])';
  await $`${folder}/lib/node --eval ${code} ${fromRoot('tooling/build/bytecode.ts')} ${dist}`;
}
