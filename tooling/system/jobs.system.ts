// The examples, in the order in which a machine would meet them.
import { readFileSync, writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { bash, scratch, serveHttp, start } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { fromRoot } from '../workspace.ts';
import { outputOf, snapshot, startExample } from './system.fixture.ts';

const PATIENCE = { timeout: 60_000 };
const example = (name, args, options) => startExample(name, args, options).done;

/** A dry run changes nothing, the real one changes something, and another changes nothing. Gives all three. */
async function expectOnce(run, state = snapshot) {
  const before = state();
  const dry = await run(['--dry-run']);
  expect(dry).toMatchObject({ status: 0, stderr: expect.stringContaining('[DRY-RUN] ') });
  expect(state()).toBe(before);
  const real = await run([]);
  const after = state();
  expect([real, after === before]).toMatchObject([{ status: 0 }, false]);
  const again = await run([]);
  expect(state()).toBe(after);
  return { dry, real, again };
}

describe('provision', () => {
  const UNDO = `systemctl disable --now app; rm -r /etc/systemd/system/app.service /srv/app /var/lib/app; userdel app
    sed -i /^PasswordAuthentication/d /etc/ssh/sshd_config; systemctl daemon-reload`;
  const STATE = `stat -c '%n %U %a' /srv/app/releases /var/lib/app; systemctl is-enabled app
    sshd -T | grep ^passwordauth; getent passwd app | cut -d: -f6-; cat /etc/systemd/system/app.service`;
  const runs = {
    'provision.sh': (args) => bash(`exec bash ${fromRoot('docs/examples/provision.sh')} "$@"`, { args }),
    'provision.ts': (args) => example('provision.ts', args),
  };
  const states = [];

  test.each(Object.keys(runs))('%s sets the machine up once, and shows how first', async (name) => {
    if (states.length > 0) outputOf(UNDO);
    const sshd = outputOf('systemctl show -p InvocationID ssh');
    const { dry, again } = await expectOnce(runs[name]);
    expect(dry.stderr).toMatch(/^\+PasswordAuthentication no$/m);
    expect(again).toEqual({ status: 0, stdout: '', stderr: expect.stringMatching(/Nothing to change\n$/) });
    expect(outputOf('systemctl show -p InvocationID ssh')).not.toBe(sshd);
    states.push(outputOf(STATE));
    expect(states[0]).toMatch(/releases root 755\n.*app app 750\nenabled\npasswordauthentication no\n/);
    expect(states.at(-1)).toBe(states[0]);
  });

  test.each(Object.keys(runs))('%s leaves an sshd_config that sshd would refuse as it was', async (name) => {
    const good = readFileSync('/etc/ssh/sshd_config', 'utf8');
    writeFileSync('/etc/ssh/sshd_config', 'Prot 22\n');
    const outcome = await runs[name]([]);
    const left = readFileSync('/etc/ssh/sshd_config', 'utf8');
    writeFileSync('/etc/ssh/sshd_config', good);
    expect([outcome.status, outcome.stderr, left]).toEqual([1, expect.stringContaining('Prot'), 'Prot 22\n']);
  });
});

describe('deploy', () => {
  const serving = () =>
    fetch('http://127.0.0.1:8080/health')
      .then(
        (reply) => reply.json(),
        () => ({}),
      )
      .then(({ version }) => version);
  const current = () => outputOf('basename "$(readlink /srv/app/current)"');

  /** Publishes a release, which answers for its health unless it is `sick`, and gives the ways to deploy it. */
  async function publish(version, { sick = false } = {}) {
    const answer = sick ? 'response.writeHead(500).end()' : `response.end('${JSON.stringify({ version })}')`;
    const serve = `#!/usr/bin/env node\nrequire('http').createServer((_, response) => ${answer}).listen(8080, '127.0.0.1');`;
    const cwd = scratch({ 'app/serve': serve });
    const checksum = outputOf(
      `cd ${cwd}; tar -czf app.tar.gz --mtime=2001-01-01 app; sha256sum <app.tar.gz | cut -c-64`,
    );
    const posts = [];
    const origin = await serveHttp(async (request, response) => {
      if (request.method === 'POST') posts.push(JSON.parse(await text(request)).text);
      response.end(request.method === 'GET' ? readFileSync(`${cwd}/app.tar.gz`) : '');
    });
    const deploy = (args = [], sum = checksum) =>
      startExample('deploy.ts', [...args, `--notify=${origin}/hook`, version, `${origin}/app.tar.gz`, sum]);
    return { deploy, posts };
  }

  test.each(['1.0', '1.1'])('puts release %s into service once, and says so', async (version) => {
    const { deploy, posts } = await publish(version);
    const { again } = await expectOnce((args) => deploy(args).done);
    expect([await serving(), current(), again.status, posts]).toEqual([version, version, 0, [`Deployed ${version}`]]);
  });

  test('refuses an archive that is not the one meant', async () => {
    const [{ deploy }, before] = [await publish('1.2'), snapshot()];
    expect(await deploy([], '0'.repeat(64)).done).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/checksum|sha-?256/i),
    });
    expect(snapshot()).toBe(before);
  });

  test('rolls back a release that is not healthy', async () => {
    const { deploy, posts } = await publish('1.3', { sick: true });
    expect((await deploy(['--wait=8']).done).status).toBe(1);
    expect([await serving(), current(), posts]).toEqual(['1.1', '1.1', ['Could not deploy 1.3, and went back to 1.1']]);
  });

  test('rolls back on TERM', async () => {
    const job = (await publish('1.4', { sick: true })).deploy();
    await expect.poll(current, PATIENCE).toBe('1.4');
    job.child.kill('SIGTERM');
    expect([(await job.done).status, await serving(), current()]).toEqual([143, '1.1', '1.1']);
  });

  test('killed at any moment, it leaves the old release or the new one serving, and can be run again', async () => {
    const began = performance.now();
    await (await publish('2.0')).deploy().done;
    const wholeMs = performance.now() - began;
    const ROUNDS = 16;
    for (let round = 1, old = '2.0'; round <= ROUNDS; old = `2.${round++}`) {
      const { deploy } = await publish(`2.${round}`);
      const job = deploy();
      // One moment out of each part of a deploy, so that none of it is missed by chance.
      const [afterMs, signal] = [(wholeMs * (round - Math.random())) / ROUNDS, round % 2 ? 'SIGKILL' : 'SIGTERM'];
      await setTimeout(afterMs);
      job.child.kill(signal);
      await job.done;
      const message = `${signal} after ${afterMs} ms`;
      await expect.poll(serving, { ...PATIENCE, message }).toBeOneOf([old, `2.${round}`]);
      // What a reboot would start is whole too.
      expect(readFileSync('/srv/app/current/serve', 'utf8'), message).toContain(`"${current()}"`);
      expect([await deploy().done, await serving()], message).toMatchObject([{ status: 0 }, `2.${round}`]);
    }
    expect(outputOf('ls /srv/app/releases | sort -V | xargs')).toBe('2.12 2.13 2.14 2.15 2.16');
  });
});

describe('backup', () => {
  const env = { PGHOST: '127.0.0.1', PGUSER: 'shop', PGPASSWORD: 'hunter2', TRACE: '1' };
  const backup = (args, more) => example('backup.ts', [...args, '--keep=2', 'shop'], { env: { ...env, ...more } });

  test('a failed dump leaves no file, and no password in any message', async () => {
    await expect.poll(() => bash('pg_isready').status, PATIENCE).toBe(0);
    const sql =
      "create user shop password 'hunter2'; create database shop owner shop;\n\\c shop\nset role shop; create table orders as select 42;";
    expect(bash('su postgres -c psql', { input: sql, cwd: '/' })).toMatchObject({ status: 0, stderr: '' });
    outputOf(
      'mkdir -p -m 700 /var/backups/shop; cd /var/backups/shop; for day in 1 2; do touch -d 2001-01-0$day 2001-01-0$day.sql.gz; done',
    );
    // The server names the user that it refuses.
    const { status, stderr } = await backup([], { PGUSER: 'hunter2' });
    expect([status, stderr.includes('hunter2'), stderr]).toEqual([1, false, expect.stringContaining('for user "***"')]);
    expect(outputOf('ls -A /var/backups/shop | xargs')).toBe('2001-01-01.sql.gz 2001-01-02.sql.gz');
  });

  test('two never overlap', async () => {
    const holder = start(['flock', '/run/lock/backup-shop', 'sh', '-c', 'echo held; read -r _']);
    await holder.waitFor('held');
    expect(await backup([])).toMatchObject({ status: 1, stderr: expect.stringContaining('locked') });
    holder.child.stdin.end();
    await holder.done;
  });

  test('dumps once a day, and prunes', async () => {
    await expectOnce(backup);
    expect(outputOf('cd /var/backups/shop; ls | wc -l; zcat "$(date +%F).sql.gz" | grep -x 42')).toBe('2\n42');
  });
});

test('release bumps, commits and tags once, and refuses a dirty tree', async () => {
  const cwd = scratch({ 'package.json': '{\n  // Ours.\n  "version": "1.2.3"\n}\n' });
  const git = (code) => outputOf(`cd ${cwd}; ${code}`);
  git(
    'git init -q; git config user.name test; git config user.email test@example.com; git add .; git commit -qm first',
  );
  const release = (args) => example('release.ts', [...args, 'minor'], { cwd });
  const { dry } = await expectOnce(release, () => git('git for-each-ref; git ls-files -s; cat package.json'));
  expect(dry.stderr).toContain('+  "version": "1.3.0"');
  expect(git('git describe; git show HEAD:package.json')).toBe('v1.3.0\n{\n  // Ours.\n  "version": "1.3.0"\n}');
  git('touch stray');
  expect(await release([])).toMatchObject({ status: 1, stderr: expect.stringContaining('stray') });
});

test('logs sums up plain and gzipped logs together', async () => {
  const entry = (n) =>
    `192.0.2.1 - - [07/Jun/2024:05:00:00 +0000] "GET /${n % 4 ? 'a' : 'b'}?n=${n} HTTP/1.1" ${n % 10 ? 200 : 404} 5 "-" "curl/8 (x)" ${n / 100}\n`;
  const log = (from) => Array.from({ length: 50 }, (_, n) => entry(from + n)).join('');
  const cwd = scratch({ 'access.log': `${log(1)}garbled\n`, 'access.log.1.gz': gzipSync(log(51)) });
  const { status, stdout, stderr } = await example('logs.ts', ['access.log', 'access.log.1.gz'], { cwd });
  expect([status, stdout.match(/[\w/.]+/g).join(' ')]).toEqual([
    0,
    'Path Requests /a 75 /b 25 Status Requests 200 90 404 10 95th percentile 0.9505 s',
  ]);
  expect(stderr).toContain('Lines in another format: 1');
});

test('fleet shows the lines of each host, and tells a failure from a host that is down', async () => {
  outputOf(`mkdir -p ~root/.ssh; cd ~root/.ssh; ssh-keygen -qt ed25519 -N '' -f id_ed25519; cp id_ed25519.pub authorized_keys
    printf 'Host down\\nPort 1\\nHost web2\\nHostName 127.0.0.2\\nHost *\\nHostName 127.0.0.1\\nHostKeyAlias self\\n' >config
    sed 's/^/self /' /etc/ssh/ssh_host_ed25519_key.pub >known_hosts`);
  const command = ['sh', '-c', 'set -- $SSH_CONNECTION; echo "at $3"; [ "$3" = 127.0.0.1 ] || exit 3'];
  const fleet = (...args) => example('fleet.ts', [...args, '--hosts=web1,web2,down', '--', ...command]);
  const { status, stdout } = await fleet();
  expect([status, stdout.match(/^\w+: .*/gm).sort()]).toEqual([1, ['web1: at 127.0.0.1', 'web2: at 127.0.0.2']]);
  expect(stdout).toMatch(/^web1 +ok\nweb2 +status 3\ndown +Cannot connect to down: .*refused/m);
  expect(await fleet('--dry-run')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('[DRY-RUN] [web2] sh -c'),
  });
});
