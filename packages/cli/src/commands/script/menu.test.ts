import { expect, test } from 'vitest';
import { job, jobInTerminal } from './bash.fixture.ts';

const RESTORED = '[[ $(stty -g) == "$modes" ]] && echo restored';

test('in a terminal the prompts show what is typed, but for a password', async () => {
  const session = jobInTerminal(`modes=$(stty -g)
    a=$(tui_input Host); b=$(tui_password); c=$(tui_password PIN); d=$(tui_range Level 1 5); e=$(tui_list Zone p q)
    tui_confirm Sure yes; echo "$? [$a] [$b] [$c] [$d] [$e]"; ${RESTORED}`);
  const dialogue = {
    'Host: ': 'db\r',
    'Password: ': ' sx\x7fé\r',
    'PIN: ': '\x04',
    '1): ': '\x04',
    '2]: ': '2\r',
    'n]: ': 'no\r',
  };
  for (const [question, keys] of Object.entries(dialogue)) {
    await session.waitFor(question);
    session.type(keys);
  }
  expect((await session.done).stdout.replaceAll('\r', '')).toBe(
    'Host: db\nPassword: \nPIN: \nLevel [1-5] (default 1):   1) p\n  2) q\nZone [1-2]: 2\nSure [Y/n]: no\n' +
      '1 [db] [ sé] [] [1] [q]\nrestored\n',
  );
});

test('Ctrl-C at a password leaves the terminal as it was', async () => {
  const session = jobInTerminal(
    'tui_password; echo on',
    `trap : INT; modes=$(stty -g); bash job.sh; echo "$?"; ${RESTORED}`,
  );
  await session.waitFor('Password: ');
  session.type('ab\x03');
  expect((await session.done).stdout).toMatch(/^Password: \s*130\r\nrestored\r\n$/);
});

test('the end of the input confirms the ticks, and endless nonsense is no answer', () => {
  const code = `exec 2>/dev/null; printf 2 | tui_checkbox '' p q; yes | tui_range; echo "$?"; yes | tui_checkbox '' p; echo "$?"
    echo 9007199254740993 | tui_range '' -010 +9007199254740993; echo -0 | tui_range`;
  expect(job(code).stdout).toBe('q\n1\n1\n9007199254740993\n0\n');
});
