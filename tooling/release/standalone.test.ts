import { mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { installed, isRoot, run, scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { readCatalogue } from '../catalogue.ts';
import { inBootedSystem } from '../system/boot.ts';
import { fromRoot } from '../workspace.ts';
import { ARCHITECTURES, downloadName, NODE_VERSION } from './standalone/names.ts';

const { version, functions } = readCatalogue();
const download = (architecture, ending) => fromRoot(`artifacts/${downloadName(version, architecture)}.${ending}`);

/** It needs each kind of dependency that the library bundles. */
const JOB = `#!/usr/bin/env shellac
  import { config, fs, num } from 'shellac';
  import { $ } from '@shellac/exec';
  fs.writeFile('a.yaml', 'port: 80\\n');
  const port: unknown = config.get('a.yaml', 'port');
  console.log(process.version, process.arch, port, await $\`echo ran\`.text(), num.semverBump('1.2.3', 'minor'));`;

/** Unpacks an archive at an awkward path, inside a project of ES modules, and links to its executable. */
function unpack(architecture) {
  const cwd = scratch({ 'package.json': '{ "type": "module" }', 'job.ts': JOB, 'bin/': '' });
  mkdirSync(`${cwd}/it's $here`);
  run(['tar', '--extract', '--file', download(architecture, 'tar.gz')], { cwd: `${cwd}/it's $here` });
  expect(readdirSync(`${cwd}/it's $here`)).toEqual([downloadName(version, architecture)]);
  const folder = `${cwd}/it's $here/${downloadName(version, architecture)}`;
  symlinkSync(`${folder}/bin/shellac`, `${cwd}/bin/shellac`);
  writeFileSync(`${cwd}/bin/node`, '#!/bin/sh\necho "the wrong Node" >&2; exit 1', { mode: 0o755 });
  const inBash = (code) => run(['bash', '--norc', '-c', code], { cwd, env: { PATH: `${cwd}/bin:/usr/bin:/bin` } });
  return { folder, inBash };
}

test('the checksums cover every download', () => {
  const { status, stdout } = run(['sha256sum', '--check', 'SHA256SUMS'], { cwd: fromRoot('artifacts') });
  expect([status, stdout.match(/: OK$/gm).length]).toEqual([0, 2 * ARCHITECTURES.length]);
});

test('the archive works through a symlink, with its own Node, which it keeps to itself', () => {
  const { folder, inBash } = unpack(process.arch);
  const { stdout, stderr } = inBash(`shellac str_toupper --env-file; ln -s shellac bin/path_stem; path_stem a.b
    chmod +x job.ts; ./job.ts; shellac cmd_timeout 9 sh -c 'node; env | grep _shellac' 2>&1
    (source shellac; str_snake_case fromBash; _shellac_node=/no/node; echo resident | str_toupper)
    cd /; PATH= "$OLDPWD/bin/shellac" version`);
  const job = `v${NODE_VERSION} ${process.arch} 80 ran 1.3.0`;
  expect([stdout.split('\n'), stderr]).toEqual([
    ['--ENV-FILE', 'a', job, 'the wrong Node', 'from_bash', 'RESIDENT', version, ''],
    '',
  ]);
  const elsewhere = `PATH=${dirname(process.execPath)}:$PATH; source "$PWD/bin/shellac"; echo "$_shellac_node"`;
  expect(inBash(elsewhere).stdout).toBe(`${folder}/lib/node\n`);
  expect(readFileSync(`${folder}/licences/node.txt`, 'utf8')).toContain('Node.js');
});

test.runIf(installed('busybox'))("the executable needs no more of env and sh than BusyBox's", () => {
  const { inBash } = unpack(process.arch);
  const code = `line=$(head -n 1 bin/shellac); [[ $line == '#!/usr/bin/env /bin/sh' ]] &&
    busybox env busybox sh bin/shellac str_toupper --env-file`;
  expect(inBash(code)).toEqual({ status: 0, stdout: '--ENV-FILE\n', stderr: '' });
});

test.runIf(process.arch === 'x64' && installed('qemu-aarch64-static'))('the arm64 archive runs under qemu', () => {
  const { folder, inBash } = unpack('arm64');
  renameSync(`${folder}/lib/node`, `${folder}/lib/node.arm64`);
  const emulated = '#!/bin/sh\nexec qemu-aarch64-static -L /usr/aarch64-linux-gnu "$0.arm64" "$@"';
  writeFileSync(`${folder}/lib/node`, emulated, { mode: 0o755 });
  expect(inBash('shellac report && shellac job.ts')).toEqual({
    status: 0,
    stdout: expect.stringMatching(new RegExp(`\nMemory .*\nv${NODE_VERSION} arm64 80 ran 1.3.0\n$`, 's')),
    stderr: '',
  });
});

test.runIf(installed('man')).each([
  ['x64', 'amd64', 'x86-64'],
  ['arm64', 'arm64', 'aarch64'],
])('the package for %s has its Node, and a man page of every function', (architecture, debian, machine) => {
  const [cwd, deb] = [scratch(), download(architecture, 'deb')];
  run(['dpkg-deb', '--extract', deb, cwd]);
  expect(run(['dpkg-deb', '--field', deb, 'Architecture']).stdout).toBe(`${debian}\n`);
  expect(readFileSync(`${cwd}/usr/lib/shellac/lib/node`).toString('latin1', 0, 4096)).toContain(`ld-linux-${machine}`);
  const page = run(['man', '--warnings', '--local-file', 'usr/share/man/man1/shellac.1.gz'], {
    cwd,
    env: { MANWIDTH: '300' },
  });
  expect(page.stderr).toBe('');
  expect(functions.flatMap(({ usage }) => usage).filter((form) => !page.stdout.includes(form))).toEqual([]);
});

test.runIf(isRoot)('the package serves a system that has no Node, and leaves nothing behind', async () => {
  const code = `command -v node shellac; set -e
    dpkg --install ${download(process.arch, 'deb')} >/dev/null; dpkg --verify shellac; cd /
    shellac report | grep -c '^Failed\\|^Listening.* sshd'
    runuser -u nobody -- bash -c 'source shellac; str_snake_case asNobody'
    source /usr/share/bash-completion/completions/shellac
    COMP_WORDS=(shellac path_ste) COMP_CWORD=1; _shellac_complete; echo "$COMPREPLY"
    cp ${fromRoot('docs/examples')}/provision.* /root
    /root/provision.ts 2>&1 | grep -o 'Changes: .*'; /root/provision.sh 2>&1 | grep -o 'Nothing.*'
    systemctl is-enabled app; dpkg --purge shellac >/dev/null; find /usr -name '*shellac*'`;
  expect(await inBootedSystem(['bash', '-c', code], { bare: true })).toEqual({
    status: 0,
    output: '2\nas_nobody\npath_stem\nChanges: 6\nNothing to change\nenabled\n',
  });
});
