import { bash, scratch, script } from '@shellac/testing';
import { expect, test } from 'vitest';

test('a path is present if it can be read or executed, and an item is never a condition', () => {
  const cwd = scratch({ readable: '', executable: '', locked: '' });
  bash('chmod 111 executable; chmod 0 locked', { cwd });
  const code = `import { missingRequirements } from '@shellac/json-print';
    console.log(missingRequirements(['readable', 'executable', 'locked', '', 'UNSET=']).join());`;
  expect(script(code, { cwd, unprivileged: true }).stdout).toBe('locked,,UNSET=\n');
});
