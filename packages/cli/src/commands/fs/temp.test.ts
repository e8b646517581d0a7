import { isRoot } from '@shellac/testing';
import { expect, test } from 'vitest';
import { ok, withFunctions } from '../../bash/init.fixture.ts';

const LISTS = '"$TMPDIR"/*.list.*';

test.each(['', 'SHELLAC_RESIDENT=0', '_shellac_begin "" ""'])(
  'jobs share one list, which goes too, after `%s`',
  (setup) => {
    const code = `${setup}
    set -eu; for name in a $'\\xff' -c; do touch ./"$name"; fs_temp_register "$name" & done; wait
    fs_temp_predictable_dir deep/er >/dev/null; fs_temp_cleanup; ls -A; ls "$TMPDIR/deep"
    shopt -s nullglob; echo ${LISTS} /tmp/shellac.*.$$.list.*`;
    expect(withFunctions(code)).toEqual(ok('\n'));
  },
);

test('a list that is never cleaned up goes when the last job of its script has, and its paths stay', () => {
  const begin = `eval "$(shellac init bash)"; touch "$1"; : "$(fs_temp_register "$1")"`;
  const code = `bash --norc -c '${begin}; kill -KILL $$' bash kept & wait "$!" 2>&-
    bash --norc -c '${begin}; { sleep 0.6; fs_temp_cleanup; } &' bash removed | cat
    while compgen -G "$TMPDIR/*.list.*" >/dev/null; do sleep 0.05; done; ls`;
  expect(withFunctions(code)).toEqual(ok('kept\n'));
});

test('the list is private whatever the umask, and one that others could have written does not count', () => {
  const code = `umask 0; touch a; fs_temp_register a; list=$(echo ${LISTS}); stat -c %a "$list"
    mv "$list" real; ln -s "$PWD/real" "$list"; ln real "$list.hard"; cp real "$list.open"; chmod 666 "$list.open"
    ${isRoot ? 'cp real "$list.foreign"; chown 65534 "$list.foreign"' : ''}
    fs_temp_cleanup; ls a`;
  expect(withFunctions(code)).toEqual(ok('600\na\n'));
});

test.runIf(isRoot)("another user's file is not taken for ours", () => {
  const code = 'touch "$TMPDIR/job.$$"; chown 65534 "$TMPDIR/job.$$"; fs_temp_predictable_file job';
  expect(withFunctions(code)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('it exists') });
});

test('a cleanup spares the home folder, and goes on from inside a folder that it removes', () => {
  const code = `mkdir home work; touch a; HOME=$PWD/home
    (fs_temp_exit; fs_temp_register home work a; cd work; fs_temp_cleanup; fs_temp_register "$OLDPWD/b"; touch "$OLDPWD/b"); ls`;
  expect(withFunctions(code)).toEqual({
    status: 0,
    stdout: 'home\n',
    stderr: expect.stringMatching(/^.*home folder.*\n$/),
  });
});

test('a dry run removes only what the script has made', () => {
  const code = `touch a; SHELLAC_DRY_RUN=1; made=$(fs_temp_predictable_file job); fs_temp_register a; fs_temp_cleanup
    ls; [[ ! -e $made ]]`;
  expect(withFunctions(code)).toEqual({
    status: 0,
    stdout: 'a\n',
    stderr: expect.stringMatching(/^\[DRY-RUN\] remove .*\/a\n$/),
  });
});

test('each hook is added once, and an ABRT trap of before or after still runs', () => {
  const code = `fs_temp_cleanup() { echo cleanup; }; trap 'echo before' ABRT
    fs_temp_exit; script_on_exit echo last; fs_temp_exit; fs_temp_abort; fs_temp_abort; trap_add 'echo after' ABRT; kill -ABRT $$`;
  expect(withFunctions(code)).toEqual({ status: 134, stdout: 'before\ncleanup\nafter\nlast\ncleanup\n', stderr: '' });
});
