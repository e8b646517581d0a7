import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { word } from '../../packages/cli/src/bash/quote.ts';
import { fromRoot } from '../workspace.ts';

/** The hierarchies that systemd wants for itself, of which a machine has the first alone or the other two. */
const HIERARCHIES = ['/sys/fs/cgroup', '/sys/fs/cgroup/unified', '/sys/fs/cgroup/systemd'];

/** Where vitest compiles its configuration. */
const VITE_SCRATCH = fromRoot('node_modules/.vite-temp');

const MAX_SECONDS = 900;

interface Setup {
  /** Debian's, beyond those of `root.sh`. */
  packages?: readonly string[];
  bare?: boolean;
}

/**
 * Boots a Debian system that has no network and forgets every change, runs a command there as root, and gives its status
 * and what it printed. The checkout is there at its own path, read-only, and unless the system is `bare`, `node` and
 * `shellac` are on `PATH`.
 *
 * @throws Error, with the reason, if it cannot be booted.
 */
export async function inBootedSystem(command: readonly string[], { packages = [], bare = false }: Setup = {}) {
  const lacking = ['mmdebstrap', 'systemd-nspawn'].filter(
    (name) => !process.env.PATH?.split(':').some((folder) => existsSync(`${folder}/${name}`)),
  );
  if (process.geteuid?.() !== 0) throw new Error('Cannot boot a system: that needs root');
  if (lacking.length > 0)
    throw new Error(`Cannot boot a system: it needs ${lacking.join(' and ')}; .ci/run installs them`);
  const root = execFileSync(fromRoot('tooling/system/root.sh'), packages, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 2],
  });

  const exchange = mkdtempSync(`${tmpdir()}/shellac-system-`);
  const groups = ownCgroups().map((parent) => `${parent}/shellac-${process.pid}`);
  try {
    writeFileSync(`${exchange}/job`, `exec ${command.map(word).join(' ')}\n`);
    writeFileSync(`${exchange}/job.service`, unitFor(bare));
    for (const folder of [VITE_SCRATCH, ...groups]) mkdirSync(folder, { recursive: true });
    const said = await boot(root.trim(), exchange, groups, bare);
    const read = (name: string) =>
      existsSync(`${exchange}/${name}`) ? readFileSync(`${exchange}/${name}`, 'utf8') : '';
    if (read('status') === '')
      throw new Error(`Cannot boot a system: it ended before its job did\n${said}${read('output')}`);
    return { status: read('status') === 'success\n' ? 0 : 1, output: read('output') };
  } finally {
    rmSync(exchange, { recursive: true });
    for (const group of groups) if (existsSync(group)) removeCgroup(group);
  }
}

function unitFor(bare: boolean): string {
  return `[Unit]
Requires=multi-user.target
After=multi-user.target
SuccessAction=poweroff-force
FailureAction=poweroff-force

[Service]
Type=exec
User=root
RuntimeMaxSec=${MAX_SECONDS}
WorkingDirectory=${fromRoot()}
Environment=THROW_AWAY_SYSTEM=1 NO_COLOR=1 "PATH=${bare ? '' : `${fromRoot('tooling/testing/bin')}:`}/usr/local/bin:/usr/sbin:/usr/bin"
ExecStart=bash /mnt/job
ExecStopPost=sh -c 'echo $$SERVICE_RESULT >/mnt/status'
StandardOutput=append:/mnt/output
`;
}

/** Gives what the system has said on its console. */
async function boot(root: string, exchange: string, groups: readonly string[], bare: boolean): Promise<string> {
  const enter = groups.map((group) => `echo $$ >'${group}/cgroup.procs' && `).join('');
  const words = [
    ...['--directory', root, '--volatile=overlay', '--private-network', '--resolv-conf=off', '--console=pipe'],
    ...['--register=no', '--keep-unit', '--link-journal=no', '--machine', `shellac-${process.pid}`],
    ...[
      `--bind-ro=${fromRoot()}`,
      `--tmpfs=${VITE_SCRATCH}`,
      ...(bare ? [] : [`--bind-ro=${process.execPath}:/usr/local/bin/node`]),
      `--bind=${exchange}:/mnt`,
    ],
    `--bind-ro=${exchange}/job.service:/etc/systemd/system/job.service`,
    ...['--boot', '--', '--unit=job.service'],
  ];
  const system = spawn('sh', ['-c', `${enter}exec systemd-nspawn "$@" 2>&1`, 'sh', ...words], {
    env: { PATH: process.env.PATH, SYSTEMD_NSPAWN_LOCK: '0' },
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: (MAX_SECONDS + 120) * 1000,
  });
  const [said] = await Promise.all([system.stdout.toArray(), once(system, 'exit')]);
  return said.join('');
}

/** The system must have a cgroup of its own, or it would take this machine's for its own. */
function ownCgroups(): string[] {
  const paths = readFileSync('/proc/self/cgroup', 'utf8');
  return HIERARCHIES.filter((mount) => existsSync(`${mount}/cgroup.procs`)).map((mount) => {
    const [, path] = (mount.endsWith('systemd') ? /:name=systemd:(.*)/ : /^0::(.*)/m).exec(paths) ?? [];
    return `${mount}${path}`;
  });
}

function removeCgroup(path: string): void {
  for (const entry of readdirSync(path, { withFileTypes: true }))
    if (entry.isDirectory()) removeCgroup(`${path}/${entry.name}`);
  rmdirSync(path);
}
