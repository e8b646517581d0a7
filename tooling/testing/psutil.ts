import { isRoot, run } from './process.ts';

/** Debian's own, which is the one that has Debian's modules. */
const PYTHON = '/usr/bin/python3';

/** What a Python expression gives, with `psutil` in scope. `psutil.isThere()` says whether that can be asked. */
export function psutil(expression: string, { unprivileged = false } = {}) {
  const drop = unprivileged && isRoot ? 'os.setgroups([]); os.setgid(65534); os.setuid(65534)' : '';
  const code = `import json, os, psutil\n${drop}\nprint(json.dumps(${expression}))`;
  const { status, stdout, stderr } = run([PYTHON, '-c', code]);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** The full run sets `REQUIRE_TOOLS`, so that it can skip nothing. */
psutil.isThere = (): boolean =>
  Boolean(process.env.REQUIRE_TOOLS) || run(['sh', '-c', `${PYTHON} -c 'import psutil'`]).status === 0;
