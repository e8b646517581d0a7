import { bash, scratch, terminal } from '@shellac/testing';
import { expect, test } from 'vitest';

const INIT = 'eval "$(shellac init bash)"';

// `bash` returns only once no process holds its stdout, so a spinner that was left behind would fail these.
test.each([
  ['is killed before Node has started', 'text_spinner & SpinPID=$!; text_spinner_end 0'],
  [
    'is killed outright',
    '{ text_spinner & echo $! >pid; wait; } | { read -rn 1; until [[ -s pid ]]; do :; done; kill -9 "$(<pid)"; cat; }',
  ],
  ['outlives its script', 'text_spinner & exit 0'],
])('a spinner that %s leaves no process', (_, code) => {
  expect(bash(`${INIT}; ${code}`, { cwd: scratch() }).status).toBe(0);
});

test('a spinner turns on a terminal, and Ctrl-C leaves the cursor and the modes alone', async () => {
  const { waitFor, type, done } = terminal(
    `${INIT}; before=$(stty -g); trap : INT; text_spinner Copying; [[ $(stty -g) == "$before" ]] && echo restored`,
  );
  await waitFor('Copying [ /\b-\b\\\b|\b/\b');
  type('\x03');
  const { stdout } = await done;
  expect(stdout).toContain('restored');
  expect(stdout).not.toContain('\x1b');
});

test('SpinPID must be one process', () => {
  expect(bash(`${INIT}; SpinPID=%1; text_spinner_end 0`)).toMatchObject({ status: 2, stdout: '' });
});
