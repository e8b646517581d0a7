import { run } from '@shellac/exec';
import { test } from 'vitest';
import { HEAP_MIB } from '../site/limits.ts';
import { fromRoot } from '../workspace.ts';

/** `rep TEXT SIZE` prints SIZE bytes of TEXT over and over, as one line. */
const REP = `rep() { yes -- "$1" | tr -d '\\n' | head -c "$2"; }`;

/** Two run at a time, and none writes a file. */
function underCap(code: string) {
  const env = {
    LC_ALL: 'C.UTF-8',
    PATH: `${fromRoot('tooling/testing/bin')}:${process.env.PATH}`,
    NODE_OPTIONS: `--max-old-space-size=${HEAP_MIB}`,
  };
  return run(['bash', '--norc', '-c', `${REP}; { ${code}; } >/dev/null`], {
    env,
    input: '',
    check: false,
    timeoutMs: 110_000,
  });
}

test.concurrent.for([
  // A line of 600 MB, for each way in which lines are read.
  ['rep a 600M | shellac str_toupper', 'too long: the limit is 256 MiB'],
  ['rep a 600M | shellac line_filter a', 'at most 256 MiB'],
  ['rep a 600M | shellac speedrun_nl', 'at most 256 MiB'],
  ['rep 1 600M | shellac num_sum', 'too long: the limit is 256 MiB'],
  ['rep 1 600M | shellac celsius_to_kelvin', 'too long: the limit is 64 KiB'],
  ['rep 1 600M | shellac json_pretty', 'too large: the limit is 256 MiB'],
  // Tiny lines without end, into what holds them all.
  ['yes | shellac str_collapse', 'too large: the limit is 256 MiB'],
  ['yes | shellac line_sort', 'fit in 1 GiB'],
  ['yes | shellac line_reverse', 'fit in 1 GiB'],
  ['yes | shellac line_tail 9999999999', 'fit in 1 GiB'],
  ['seq 1e9 | shellac line_unique', 'fit in 1 GiB'],
  ['seq 1e9 | shellac line_tally', 'fit in 1 GiB'],
  ['yes | shellac line_shuffle', 'limit is 256 MiB'],
  ['yes | head -n 99M | shellac line_shuffle', 'limit is 10000000'],
  ['yes a=1 | shellac config_get --format ini a', 'MiB'],
  ['yes | shellac json_readloop', 'limit is 16000000 characters'],
  [`yes ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI$(rep A 43) | shellac ssh_key_fingerprint`, 'limit is 1000000'],
  ['yes | shellac text_table', 'at most 5000000 cells'],
  ['yes 1.5 | shellac num_median', 'at most 10000000 values'],
  ['yes 1e9999 | shellac num_median', 'digits in all'],
  ['seq -f %.0fe9000 1e6 | shellac num_mode', 'digits in all'],
  // A line that is allowed, but has too many parts.
  ["rep $'\\t' 250M | shellac text_table", 'at most 100000 fields'],
  ["rep 'a ' 250M | shellac text_wordwrap", 'at most 5000000 lines'],
  ["rep 'a ' 250M | shellac text_wordwrap 9999999999", 'at most 5000000 words'],
  ['rep a 250M | shellac text_wrap 1', 'at most 5000000 lines'],
  ['rep a 250M | shellac text_center -w 1', 'at most 5000000 lines'],
  // Results.
  ['shellac --json str_repeat abc 9999999999', 'too large: the limit is 256 MiB'],
  ['head -c 250M /dev/zero | shellac --json str_trim', 'too large: the limit is 512 MiB'],
  ['shellac str_replace "$(rep a 100k)" a "$(rep b 100k)"', 'too large: the limit is 512 MiB'],
  ['shellac text_box -w 1000000 "$(seq 9999)"', 'at most 268435456 characters'],
  // Counts and widths.
  ['shellac line_indent 9999999999', 'to 1024'],
  ['shellac text_hr 9999999999', 'to 1000000'],
  ['shellac math_round 1.5 9999999999', 'to 1000000'],
  ['shellac bitwise_lshift 1 9999999999', 'to 65536'],
  ['shellac cron_next -n 9999999999 @daily', 'to 100000'],
  ['shellac secrets_genpasswd -c 9999999999', 'to 4096'],
  ['shellac calc 9^9^9', 'at most 1000000 digits'],
  ['eval "$(shellac init bash)"; array_range all 1 9999999999', 'at most 10000000 elements'],
  ['eval "$(shellac init bash)"; array_fill all x 9999999999', '10000000'],
  ['shellac line_shuffle -i 1-9999999999', '10000000'],
  ['shellac time_format 9999999999999999', '9999'],
  ['shellac time_format 0 %9999999999Y', 'too large'],
  ['shellac fs_glob "$(rep \'{a,b}\' 100)"', '10000'],
  // Nesting.
  ['{ rep [ 1M; rep ] 1M; } | shellac config_get --format json .', '100'],
  ['{ rep [ 1M; rep ] 1M; } | shellac config_get --format yaml .', '100'],
  [`shellac str_match a "$(rep '(' 50k)a$(rep ')' 50k)"`, 'only 250 deep'],
  ["shellac str_match a '((a{1000}){1000}){1000}'", 'only 100000 parts'],
  ['{ rep [ 1M; rep ] 1M; } | shellac json_pretty', '1000'],
] as const)('%s is refused', async ([code, reason], { expect }) => {
  const { status, stderr } = await underCap(code);
  expect(stderr).toMatch(new RegExp(`^\\w+: .*${reason}.*\\n$`));
  expect(status).toBeOneOf([1, 2]);
});

test.concurrent.for([
  'rep a 600M | shellac line_count',
  'rep a 600M | shellac str_to_base64',
  "rep $'a\\xff' 250M | shellac str_toupper",
  '{ printf €; rep a 250M; } | shellac str_reverse',
  'yes | head -n 7M | shellac json_readloop',
  'yes | head -n 15M | shellac line_sort',
  'seq 1e7 | shellac num_mode',
  'seq 5e6 | shellac line_tally',
  'yes | head -n 4M | shellac text_table',
  '{ rep [ 100M; rep ] 100M; } | shellac json_validate',
  `shellac calc "$(rep '(' 50k)1$(rep ')' 50k)"`,
])('%s fits', async (code, { expect }) => {
  expect(await underCap(code)).toMatchObject({ status: 0, stderr: '' });
});
