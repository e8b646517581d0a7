import { readFileSync } from 'node:fs';
import { enterScratch, run as exec, installed, startScript } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { lock, run, withLock } from '../index.ts';
import { using, WAIT } from '../script.fixture.ts';

const isFree = () => exec(['flock', '-n', 'lock', 'true']).status === 0;

describe.skipIf(!installed('flock'))('lock', () => {
  test('8 processes that race for it never overlap', async () => {
    enterScratch();
    const code = `const note = (text) => fs.appendFileSync('turns', text);
      console.log('ready'); await new Promise((go) => process.stdin.on('end', go).resume());
      await withLock('lock', async () => { note('('); await sleep(10); note(')'); }, { waitMs: Infinity });`;
    const racers = Array.from({ length: 8 }, () => startScript(using(code)));
    await Promise.all(racers.map((racer) => racer.waitFor('ready')));
    for (const { child } of racers) child.stdin.end();
    await Promise.all(racers.map(({ done }) => done));
    expect(readFileSync('turns', 'utf8')).toBe('()'.repeat(8));
  });

  test('SIGKILL frees it, even if the holder had started a program', async () => {
    enterScratch();
    const holder = startScript(
      using(`await lock('lock'); run(['sh', '-c', 'echo started; sleep 600'], { output: 'inherit' }); ${WAIT}`),
    );
    await holder.waitFor('started');
    expect([await lock('lock'), await lock('lock', { waitMs: 50 })]).toEqual([undefined, undefined]);
    const waiting = withLock('lock', () => 'mine', { waitMs: 600_000 });
    holder.child.kill('SIGKILL');
    expect(await waiting).toBe('mine');
  });

  test('it excludes flock(1) until it is released, once, and leaves the file as it was', async () => {
    enterScratch({ lock: 'content' });
    const first = await lock('lock');
    expect(isFree()).toBe(false);
    first.release();
    const second = await lock('lock');
    first.release();
    expect(isFree()).toBe(false);
    second.release();
    expect([isFree(), readFileSync('lock', 'utf8')]).toEqual([true, 'content']);
  });

  test('withLock refuses one that is held, and frees its own when the task fails', async () => {
    enterScratch();
    await expect(withLock('lock', () => withLock('lock', () => {}))).rejects.toMatchObject({ code: 'ELOCKED' });
    expect(isFree()).toBe(true);
  });

  test('a wait can be aborted, and then takes nothing', async () => {
    enterScratch();
    const waiting = () => lock('lock', { waitMs: Infinity, signal: AbortSignal.timeout(100) });
    await expect(withLock('lock', waiting)).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(isFree()).toBe(true);
  });

  test('a directory can be locked, and a program while it runs', async () => {
    enterScratch({ job: '#!/bin/sh\necho ran' });
    expect((await withLock('.', () => withLock('job', () => run(['./job'])))).stdout).toBe('ran\n');
  });
});
