import { readFileSync, writeFileSync } from 'node:fs';
import { isRoot, run, start } from './process.ts';
import { scratch } from './scratch.ts';
import { closedPort } from './server.ts';

export const SSHD = '/usr/sbin/sshd';

/** The words that run sshd. As root it insists on /run/sshd, which is made where only it can see it. */
export function sshd(...args: string[]): string[] {
  const apart = ['unshare', '-m', 'sh', '-c', 'mount -t tmpfs run /run && mkdir /run/sshd && exec "$@"', 'sh'];
  return [...(isRoot ? apart : []), SSHD, ...args];
}

export interface SshServer {
  /** The options that reach it, and no other server whatever the name is. */
  via: { host: string; sshOptions: string[] };
  /** The folder that is `HOME` to what it runs, and that holds its keys and the client's `config`. */
  home: string;
  pid: number;
}

/** Starts a real sshd on loopback that lets this user in by a key, until the test ends. */
export async function serveSsh(settings = ''): Promise<SshServer> {
  const [home, port] = [scratch(), await closedPort()];
  for (const key of ['host', 'user']) run(['ssh-keygen', '-qt', 'ed25519', '-N', '', '-f', `${home}/${key}`]);
  writeFileSync(`${home}/known_hosts`, `server ${readFileSync(`${home}/host.pub`, 'utf8')}`);
  writeFileSync(
    `${home}/sshd_config`,
    `${settings}
    ListenAddress 127.0.0.1:${port}
    HostKey ${home}/host
    AuthorizedKeysFile ${home}/user.pub
    SetEnv HOME=${home}
    PidFile none
    StrictModes no
    PermitUserRC no
    MaxStartups 100`,
  );
  writeFileSync(
    `${home}/config`,
    `HostName 127.0.0.1
    Port ${port}
    HostKeyAlias server
    UserKnownHostsFile ${home}/known_hosts
    IdentityFile ${home}/user
    IdentitiesOnly yes
    IdentityAgent none
    KexAlgorithms curve25519-sha256`,
  );
  const server = start(sshd('-Def', `${home}/sshd_config`));
  await server.waitFor('Server listening');
  return { via: { host: 'web1', sshOptions: ['-F', `${home}/config`] }, home, pid: server.child.pid as number };
}
