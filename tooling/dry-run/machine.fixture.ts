import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:tls';
import {
  bash,
  closedPort,
  fakeProgram,
  isAlive,
  listen,
  scratch,
  serveHttp,
  serveUdp,
  start,
  stateOf,
} from '@shellac/testing';
import { expect } from 'vitest';

export const SECRET = 'open-sesame';

const FILES = `set -e; mkdir folder home etc; touch folder/a folder/b etc/passwd etc/group
  printf 'one\\ntwo\\n' >notes.txt; printf 'one\\r\\n' >dos.txt; echo A=1 >app.env; printf '[main]\\na=1\\n' >app.ini
  tar -cf notes.tar notes.txt
  echo old >saved.txt; shellac fs_backup saved.txt; echo new >saved.txt
  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=app -keyout key.pem -out cert.pem
  openssl pkcs12 -export -inkey key.pem -in cert.pem -passout pass:${SECRET} -out bundle.p12
  echo ${SECRET} | openssl aes-256-cbc -a -salt -pbkdf2 -iter 600000 -pass pass:${SECRET} -out secret.crypted
  git init -q --template=; git -c user.name=test -c user.email=test@example.com commit -qm test --allow-empty
  git branch old; git clone -q --bare --template= . up.git; git remote add origin up.git`;

const SYSTEMCTL = `case $1 in
  is-enabled) echo disabled ;;
  show) printf '%s\\n' Id=app.service LoadState=loaded ActiveState=active SubState=running ;;
esac`;

const HOST_KEY = `ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI${'A'.repeat(43)}`;

/** The files take a while to make, so each machine unpacks the first one's. */
let archive: Buffer | undefined;

function files() {
  const cwd = scratch();
  if (archive) {
    execFileSync('tar', ['-x'], { cwd, input: archive });
  } else {
    expect(bash(FILES, { cwd })).toMatchObject({ status: 0 });
    archive = execFileSync('tar', ['-c', '.'], { cwd });
  }
  return cwd;
}

/** Sets up all that a sample may reach. `state` gives what is to be the same after it. */
export async function machine() {
  const cwd = files();
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(`${cwd}/${name}.pem`));
  const requests = [];
  const origin = await serveHttp(({ method, url }, response) => {
    requests.push(method);
    const release = { tag_name: 'v1', assets: [{ browser_download_url: `${origin}/tool-any` }] };
    response.end(JSON.stringify(url.startsWith('/repos/') ? release : { ip: '192.0.2.1' }));
  });
  // The flags of an answer that there is no such name.
  const dns = await serveUdp((query) => Buffer.from(query).fill(Buffer.of(0x81, 0x83), 2, 4));
  const closed = `127.0.0.1:${await closedPort()}`;
  const target = start(['sleep', '1000']).child.pid;
  const programs = ['tool', 'useradd', 'groupadd', 'xdg-open', 'puttygen'].map((name) => fakeProgram(name));
  const systemctl = fakeProgram('systemctl', SYSTEMCTL);
  fakeProgram('ssh-keyscan', `echo 127.0.0.1 ${HOST_KEY}`);
  fakeProgram('logger');
  const gpg = fakeProgram('gpg', 'echo key');

  const env = {
    CLOSED: closed,
    EDITOR: bash('command -v tool').stdout.trim(),
    HOME: `${cwd}/home`,
    HTTP: new URL(origin).host,
    IPINFO_TOKEN: SECRET,
    SHELLAC_DNS_SERVER: `127.0.0.1:${dns.address().port}`,
    SHELLAC_GITHUB_URL: origin,
    SHELLAC_IP_URL: origin,
    SHELLAC_IPINFO_URL: origin,
    SHELLAC_NET_TIMEOUT: '60',
    SHELLAC_PASSWORD: SECRET,
    SHELLAC_ROOT: cwd,
    SHELLAC_WHOIS_SERVER: closed,
    TARGET: String(target),
    TLS: `127.0.0.1:${await listen(createServer({ key, cert }, (socket) => socket.on('error', () => {}).resume()))}`,
    TMPDIR: scratch(),
  };
  const state = () => ({
    files: stateOf(cwd),
    programs: programs.flatMap((calls) => calls()),
    services: systemctl().filter(([verb]) => !['is-enabled', 'list-units', 'show'].includes(verb)),
    keyRing: gpg().filter((words) => !words.includes('--export') && !words.includes('--search-keys')),
    requests: requests.filter((method) => method !== 'GET' && method !== 'HEAD'),
    isAlive: isAlive(target),
  });
  return { cwd, env, state };
}
