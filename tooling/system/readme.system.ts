import { readFileSync, writeFileSync } from 'node:fs';
import { bash, scratch } from '@shellac/testing';
import { expect, onTestFinished, test } from 'vitest';
import { readSessions } from '../docs/session.ts';
import { fencedBlocks } from '../docs/snippets.ts';
import { fromRoot } from '../workspace.ts';
import { outputOf } from './system.fixture.ts';

test("the README's job does what it shows", () => {
  const before = readFileSync('/etc/ssh/sshd_config');
  onTestFinished(() => {
    writeFileSync('/etc/ssh/sshd_config', before);
    outputOf('systemctl restart ssh');
  });
  writeFileSync('/etc/ssh/sshd_config', 'Port 22\nPermitRootLogin yes\n');
  const { commands, output } = readSessions(fencedBlocks(readFileSync(fromRoot('README.md'), 'utf8'), '').slice(0, 3));
  expect(bash(commands, { cwd: scratch() }).stdout).toBe(output);
  expect(outputOf('sshd -T')).toContain('permitrootlogin no');
});
