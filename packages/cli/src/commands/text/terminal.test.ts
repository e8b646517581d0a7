import { terminal } from '@shellac/testing';
import { expect, test } from 'vitest';

const INIT = 'eval "$(shellac init bash)"';

test('layout in a bash function asks the terminal, even from a pipeline', async () => {
  const { done } = terminal(`${INIT}; unset COLUMNS; echo hi | text_center | cat; str_padding a b`, { columns: 10 });
  expect((await done).stdout).toBe('    hi\r\na........b\r\n');
});

test('a rule is as wide as the terminal only in an interactive shell', async () => {
  const { done } = terminal(
    `export INIT='${INIT}'; for flag in -c -ic; do bash --norc $flag 'eval "$INIT"; hr'; done`,
    {
      columns: 10,
    },
  );
  expect((await done).stdout.match(/#+/g).map(({ length }) => length)).toEqual([60, 10]);
});

test("a resize gives the terminal's own size, whatever the variables say", async () => {
  const code = `${INIT}; shopt -u checkwinsize; LINES=1 COLUMNS=1; show() { echo "$*"; exit; }
    text_on_resize show now; stty cols 33; while :; do sleep 0.05; done`;
  expect((await terminal(code, { rows: 15 }).done).stdout).toBe('now 15 33\r\n');
});
