import { readdirSync } from 'node:fs';
import { bash, scratch, shellac } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { withFunctions } from '../../bash/init.fixture.ts';

const SETTING = /^\[DRY-RUN\] .*\.env/;

/** Runs bash in a dry run whose switch is not exported, and adds what it left in its folder. */
function dry(code, env = {}) {
  const cwd = scratch();
  return { ...withFunctions(`SHELLAC_DRY_RUN=1\n${code}`, { cwd, env }), left: readdirSync(cwd) };
}

describe('the switch', () => {
  test.each([[['--dry-run', '--json']], [['--json', '--dry-run']]])('is set by %j', (flags) => {
    const cwd = scratch();
    const outcome = shellac([...flags, 'config_set', 'A', '1', '.env'], { cwd });
    expect(outcome).toEqual({ status: 0, stdout: 'true\n', stderr: expect.stringMatching(SETTING) });
    expect(readdirSync(cwd)).toEqual([]);
  });

  test('is in the help and the completions', () => {
    expect(shellac(['--help']).stdout).toContain('shellac --dry-run NAME');
    expect(shellac(['completion', '--words', 'bash', '--d']).stdout).toMatch(/^--dry-run\b/);
    expect(shellac(['completion', '--words', 'bash', '--dry-run', 'path_ste']).stdout).toMatch(/^path_stem\b/);
  });

  test.each(['1', '0'])('reaches a function unexported, with SHELLAC_RESIDENT=%s', (SHELLAC_RESIDENT) => {
    const outcome = dry('config_set A 1 .env; SHELLAC_DRY_RUN=off; config_set A 1 b.env', { SHELLAC_RESIDENT });
    expect(outcome).toMatchObject({ stderr: expect.stringMatching(SETTING), left: ['b.env'] });
  });

  test('holds for the functions of shellac --dry-run init', () => {
    const code = 'eval "$(shellac --dry-run init bash)"; cmd_run touch f; ls';
    expect(bash(code, { cwd: scratch() })).toEqual({ status: 0, stdout: '', stderr: '[DRY-RUN] touch f\n' });
  });

  test.each(['config_set A 1 .env', 'cmd_timeout 5 touch f', 'cmd_run touch f'])('when misspelt stops %s', (call) => {
    const stderr = expect.stringContaining('Cannot read SHELLAC_DRY_RUN');
    expect(dry(`SHELLAC_DRY_RUN=yse; ${call}`)).toMatchObject({ status: 1, stderr, left: [] });
  });
});

describe('DRY_RUN', () => {
  test('warns once for a script, whichever process makes the change', () => {
    const code = 'DRY_RUN=1; (config_set --check true A 1 .env); config_set A 2 .env; config_set --check true A 3 .env';
    expect(withFunctions(`path_stem a; ${code}; cat .env`)).toMatchObject({
      stdout: expect.stringMatching(/A=3\n$/),
      stderr: expect.stringMatching(/^Warning: DRY_RUN .*SHELLAC_DRY_RUN=1.*\n$/),
    });
  });

  test('holds back cmd_run alone, on stdout, and is not exported by us', () => {
    const code = `DRY_RUN=1; cmd_run touch a; try touch b; cmd_timeout 5 touch c; cron_run true; ls
      json_from_env | grep -c 'DRY_RUN\\|_shellac_notes'`;
    expect(withFunctions(code)).toMatchObject({ stdout: '[DRY-RUN] touch a\nb\nc\n0\n', stderr: '' });
  });
});

describe('a COMMAND', () => {
  const WRAPPERS = ['cmd_run', 'cmd_timeout 9', 'cmd_retry', 'cmd_retry_until 9 1', 'cmd_with_lock "$TMPDIR/lock"'];

  test.each([...WRAPPERS, 'try', 'script_on_exit', 'cron_run A=secret'])('of %s is shown and not run', (wrapper) => {
    expect(dry(`set -eu; ${wrapper} touch "$PWD/f" http://me:secret@host; echo on`)).toEqual({
      status: 0,
      stdout: 'on\n',
      stderr: expect.stringMatching(/^\[DRY-RUN\] touch \S+\/f http:\/\/me:\*\*\*@host\n$/),
      left: [],
    });
  });

  test.each(WRAPPERS)('of the program %s is held back too', (wrapper) => {
    const { stderr, left } = dry(`shellac --dry-run ${wrapper} touch a; SHELLAC_DRY_RUN=1 shellac ${wrapper} touch b`);
    expect([stderr, left]).toEqual(['[DRY-RUN] touch a\n[DRY-RUN] touch b\n', []]);
  });

  test.each(['try', 'cmd_retry', 'script_on_exit'])('of %s runs if it is a function', (wrapper) => {
    const outcome = dry(`step() { config_set A 1 .env; }; ${wrapper} step`);
    expect(outcome).toMatchObject({ stdout: 'changed .env\n', stderr: expect.stringMatching(SETTING), left: [] });
  });

  test("of cmd_run is held back if it is the script's function, as by DRY_RUN, and runs if it is ours", () => {
    expect(dry('wipe() { touch f; }; cmd_run wipe; cmd_run config_set A 1 .env')).toMatchObject({
      stdout: 'changed .env\n',
      stderr: expect.stringMatching(/^\[DRY-RUN\] wipe\n\[DRY-RUN\] .*\.env/),
      left: [],
    });
  });

  test.each(['cmd_run', 'try', 'cmd_timeout 9'])('of %s may be shellac, which never misses the switch', (wrapper) => {
    const call = `${wrapper} shellac config_set A 1 .env`;
    expect(dry(call)).toMatchObject({ status: 0, stderr: expect.stringMatching(SETTING), left: [] });
    expect(dry(`export SHELLAC_DRY_RUN; ${call}`)).toMatchObject({ stdout: 'changed .env\n', left: [] });
  });

  test('runs if it is a builtin that stays within the shell', () => {
    const outcome = dry('try cd /; pwd; try kill $$; try eval "touch $OLDPWD/f"');
    expect(outcome).toMatchObject({ status: 0, stdout: '/\n', left: [] });
  });

  test('runs if the switch is off for that call', () => {
    expect(dry('SHELLAC_DRY_RUN=0 cmd_timeout 9 echo asked')).toMatchObject({ stdout: 'asked\n', stderr: '' });
  });

  test('of line_map runs only if it is the name of a function', () => {
    const outcome = dry('step() { cat; }; echo a | line_map step; echo b | line_map "touch f"');
    expect(outcome).toEqual({ status: 0, stdout: 'a\n', stderr: '[DRY-RUN] for each line: touch f\n', left: [] });
  });

  test('is not waited for by cmd_retry_until', () => {
    const stderr = '[DRY-RUN] wait until path_exists f succeeds (may depend on an earlier step)\n';
    expect(dry('set -e; cmd_retry_until 1h 1 path_exists f')).toMatchObject({ status: 0, stderr });
  });
});

describe('a script', () => {
  test('really changes its own temporary files, through the program too', () => {
    const code = `export SHELLAC_DRY_RUN; script_temp_dir d; script_temp_file f
      fs_write_file "$d/a" one; shellac fs_write_file "$f" two; cat "$d/a" "$f"`;
    expect(dry(code)).toMatchObject({ stdout: expect.stringMatching(/^one\n?two\n?$/), stderr: '' });
  });

  test('has those that it made before the switch was on', () => {
    const code = 'script_temp_file f; SHELLAC_DRY_RUN=1 fs_write_file "$f" one; cat "$f"';
    expect(withFunctions(code)).toMatchObject({ stdout: expect.stringMatching(/^one/), stderr: '' });
  });

  test.each([
    'script_lock run/lock',
    'cmd_with_lock run/lock touch f',
    'log_tee run/log',
    'str_dos2unix run/notes',
    'ssl_key_strip_passphrase run/key.pem',
    'proc_stop "$(cmd_background sleep 100)"',
  ])('goes on where %s needs a step that was skipped', (call) => {
    const stderr = expect.stringContaining('(depends on an earlier step');
    expect(dry(`set -e; ${call}; echo on`)).toEqual({ status: 0, stdout: 'on\n', stderr, left: [] });
  });
});
