import { readFileSync } from 'node:fs';
import { FAULTS } from '../testing/faults.ts';
import { fromRoot, libraryNames } from '../workspace.ts';

/** The heap within which every limit is reached before memory runs out. */
export const HEAP_MIB = 2048;

/** The rows of each README's table of limits, by package. */
function tables(): [name: string, rows: string[]][] {
  return ['cli', ...libraryNames()].flatMap((name) => {
    const section = readFileSync(fromRoot('packages', name, 'README.md'), 'utf8').split(/^## Limits\n/m)[1];
    if (section === undefined) return [];
    const [, rows] = /^\n\| What +\| Limit +\|\n\|[-| ]+\n((?:\|.*\n)+)/.exec(section) ?? [];
    if (rows === undefined) throw new Error(`The limits of ${name} must open with a table of What and Limit`);
    return [[name, rows.trimEnd().replace(/ +\|/g, ' |').split('\n')]];
  });
}

function faultRows(): string[] {
  return Object.values(FAULTS).map(({ runtimes, cause, effect }) => {
    const names = runtimes.map((name) => (name === 'bun' ? 'Bun' : 'Deno'));
    return `| ${names.join(', ')} | ${cause} | ${effect} |`;
  });
}

/** The page that says where shellac has been tested, and gathers the limits that the packages state. */
export function limitsPage(): string {
  const sections = tables().map(([name, rows]) =>
    [`### ${name === 'cli' ? 'Every command' : name}`, '', '| What | Limit |', '| --- | --- |', ...rows].join('\n'),
  );
  return `---
title: Platforms and limits
group: Reference
---

# Platforms and limits

<!-- Written by tooling/site/limits.ts, from the packages' READMEs, when the docs are built. -->

## Platforms

| | Tested | Not tested |
| --- | --- | --- |
| System | Debian 12 on x86-64, and the arm64 download under qemu | macOS, the BSDs and real ARM machines |
| Node | 20.20 and 24 | Other versions; 20.19 is the oldest that is allowed |
| The library packages, also | Bun 1.5.0 and Deno 2.9.6 | Other versions; the command is for Node alone |
| The bash functions | bash 5.2 | bash 3.2 and 4 |
| The speedrun kit | bash, dash, ksh and busybox ash | Other shells |
| Completion | bash, zsh and fish | |
| The packages that run in a browser | Chromium | Other browsers |
| Services and users | systemd 252 and shadow's \`useradd\`, in a booted Debian 12 | Other init systems |
| Other hosts | OpenSSH 9.2, with bash, dash, fish, ksh and zsh as the login shell | Other servers |
| File systems | Local ones | NFS |

Windows is not supported.

## Bun and Deno

The library packages' tests run under both, and a script in one takes turns at a file with a script in any other.
Deno needs \`--allow-all\`, the only permission that lets it read \`/proc\`. It cannot ask the system whether a file may be
read, written or run, so there each such question starts \`sh\`. These faults of the runtimes remain:

| Runtime | Fault | What follows |
| --- | --- | --- |
${faultRows().join('\n')}

## Limits

Input beyond a limit is refused with an error that names the limit, unless its row says otherwise. The limits are set
so that a command reaches them within a heap of ${HEAP_MIB} MiB; buffers are outside the heap, and come on top of that. Node
chooses a smaller heap on a machine or in a container with little memory, and a very large input can then end the
process first. \`NODE_OPTIONS=--max-old-space-size=${HEAP_MIB}\` sets it, and \`pnpm test:limits\` runs under that setting.

A function that is called from TypeScript shares its caller's heap, and throws V8's own \`RangeError\` if its result is
longer than a string can be.

${sections.join('\n\n')}
`;
}
