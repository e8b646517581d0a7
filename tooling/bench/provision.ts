// Times a run that finds nothing to change, ours and Ansible's, and prints the two as JSON. It sets the machine up
// first, so the benchmark runs it in a system that is booted for that.
import { spawnSync } from 'node:child_process';
import { copyFileSync, symlinkSync } from 'node:fs';
import { build } from 'rolldown';
import { fromRoot } from '../workspace.ts';
import { run } from './contest.ts';

if (!process.env.THROW_AWAY_SYSTEM) throw new Error('This changes the system. Run `pnpm run bench provision`.');

/** Runs a program, and tells whether it has said that it changed nothing. */
function isUnchanged([program = '', ...args]: string[], sign: RegExp): boolean {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', ANSIBLE_PIPELINING: '1' };
  const { status, stdout, stderr } = spawnSync(program, args, { env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program}: status ${status}: ${stdout}${stderr}`);
  return sign.test(stdout + stderr);
}

// Only its types are taken out: it imports the packages as any script does.
const script = '/root/provision.mjs';
symlinkSync(fromRoot('packages/all/node_modules'), '/root/node_modules');
await build({ input: fromRoot('docs/examples/provision.ts'), external: /^@shellac/, output: { file: script } });
const playbook = [
  'ansible-playbook',
  '-c',
  'local',
  '-i',
  'localhost,',
  '-e',
  'ansible_python_interpreter=/usr/bin/python3',
];
const ours = () => isUnchanged(['node', script], /Nothing to change/);
const theirs = () => isUnchanged([...playbook, fromRoot('tooling/bench/provision.yml')], /changed=0/);

ours();
copyFileSync('/etc/systemd/system/app.service', '/root/app.service');
if (!theirs()) throw new Error('Ansible has changed what we had set up');
console.log(JSON.stringify(await run({ work: 'provision', rounds: 7, prepare: () => ({ ours, theirs }) })));
