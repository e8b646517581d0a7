import { cpSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { bash, scratch } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { INIT, ok } from '../../bash/init.fixture.ts';

const PACKAGES = realpathSync(new URL('../../../..', import.meta.url));

/** No Node starts with this option. */
const NO_NODE = 'NODE_OPTIONS=--no-such-option';

describe.runIf(process.platform === 'linux')('init starts no Node', () => {
  const env = { PATH: `${PACKAGES}/cli/bin:${dirname(process.execPath)}:/usr/bin:/bin` };

  test('and prints what Node would', () => {
    const code = `diff <(${NO_NODE} shellac.js init bash | tr -d "'") <(node ${PACKAGES}/cli/bin/shellac.js init bash | tr -d "'")`;
    expect(bash(code, { env })).toEqual(ok(''));
  });

  test.each([
    ['beside it', 'a $b/node_modules/@shellac/cli'],
    ['inside it', 'a $b/node_modules/@shellac/all/node_modules/@shellac/cli'],
  ])('through links to the meta-package that has the command %s, nor needs its PATH or folder later', (_, cli) => {
    const all = 'a $b/node_modules/@shellac/all';
    const cwd = scratch({
      [cli]: { link: `${PACKAGES}/cli` },
      'bin/shellac': { link: `../${all}/bin/shellac.js` },
      'bin/node': { link: process.execPath },
    });
    cpSync(`${PACKAGES}/all/bin`, `${cwd}/${all}/bin`, { recursive: true });
    const code = `PATH=$PWD/bin; ${NO_NODE} source bin/shellac; cd /; PATH=; str_toupper a`;
    expect(bash(code, { cwd, env: { TMPDIR: scratch() } })).toEqual(ok('A\n'));
  });
});

test('a shim is asked once for the Node behind it', () => {
  const cwd = scratch({ node: `#!/bin/sh\necho shim >&2; exec '${process.execPath}' "$@"` });
  const code = `chmod +x node; PATH=$PWD:$PATH; ${INIT}; SHELLAC_RESIDENT=0 str_toupper a`;
  expect(bash(code, { cwd })).toEqual({ status: 0, stdout: 'A\n', stderr: 'shim\n' });
});

test('a missing Node is told at once', () => {
  expect(bash(`PATH=/none ${PACKAGES}/cli/bin/shellac.js init bash`)).toEqual({
    status: 127,
    stdout: '',
    stderr: expect.stringContaining('node'),
  });
});

test('a link named after a command takes the words for its operands', () => {
  const cwd = scratch({ str_append: { link: `${PACKAGES}/cli/bin/shellac.js` } });
  expect(bash('./str_append init bash', { cwd })).toEqual(ok('init bash\n'));
});
