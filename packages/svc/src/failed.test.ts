import { fakeProgram } from '@shellac/testing';
import { expect, test } from 'vitest';
import { failed } from './index.ts';

test('names the units of any kind, with or without the mark that older versions put first', async () => {
  fakeProgram(
    'systemctl',
    "printf '%s\\n' 'a.service loaded failed failed A * b' '* mnt-n\\x2das.mount not-found failed failed M'",
  );
  expect(await failed()).toEqual(['a.service', 'mnt-n\\x2das.mount']);
});

test('a manager that does not answer is no list of none', async () => {
  fakeProgram('systemctl', 'echo "Running in chroot, ignoring command" >&2');
  await expect(failed()).rejects.toThrow('Cannot list the failed units');
});
