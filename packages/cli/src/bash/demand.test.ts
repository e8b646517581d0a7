import { bash, scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { INIT, ok, withFunctions } from './init.fixture.ts';

const CALL = 'echo a | line_map str_toupper; cmd_timeout 60 echo b';

test('a file is read at the first call, and then no more', () => {
  const code = `declare -F _shellac_fn_log_tee || echo absent; cmd_timeout 60 true; _shellac_demand() { echo again; }
    cmd_timeout 60 echo b`;
  expect(withFunctions(code)).toEqual(ok('absent\nb\n'));
});

test.each([
  'set -a',
  'set -euE; trap "echo failed" ERR',
  'cd /; shopt -s expand_aliases; alias local=false shift=false',
])('a first call works after `%s`, and leaves the options as they were', (setup) => {
  const code = `${setup}\nbefore=$-$BASHOPTS; ${CALL}; [[ $-$BASHOPTS == "$before" ]]`;
  expect(withFunctions(code)).toEqual(ok('A\nb\n'));
});

test('`set -v` does not show the file', () => {
  expect(withFunctions('set -v\ncmd_timeout 60 true').stderr).not.toContain('() {');
});

test('what is loaded is exported if `init` was, whatever allexport is by then', () => {
  const code = `set -a; ${INIT}; set +a; ${CALL}; bash --norc -c '${CALL}'`;
  expect(bash(code, { env: { TMPDIR: scratch() } })).toEqual(ok('A\nb\nA\nb\n'));
  expect(withFunctions('set -a; cmd_timeout 60 true; declare -Fx | grep _fn_').stdout).toBe('');
});

test('a file that has gone is a failure that says so', () => {
  expect(withFunctions('_shellac_dist=/gone; cmd_timeout 60 true')).toMatchObject({
    status: 127,
    stderr: expect.stringMatching(/^shellac: cannot read \/gone\/.*\n$/),
  });
});
