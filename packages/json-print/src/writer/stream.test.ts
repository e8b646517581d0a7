import { createWriteStream, readFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { bash, scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { JsonWriter } from '../index.ts';

/** A writer whose stream is full, and the function that lets the stream go on. */
function stalled() {
  const pending = [];
  const stream = new Writable({ highWaterMark: 1, write: (_chunk, _encoding, done) => pending.push(done) });
  return { writer: new JsonWriter(stream).value('full'), stream, release: pending[0] };
}

test('a file never holds much more than its high-water mark, and is left open and without listeners', async () => {
  const path = `${scratch()}/out.json`;
  const stream = createWriteStream(path, { highWaterMark: 256 });
  const numbers = Array.from({ length: 5000 }, (_, at) => at);
  const writer = new JsonWriter(stream).beginArray();
  let most = 0;
  for (const number of numbers) {
    await writer.value(number).drain();
    most = Math.max(most, stream.writableLength);
  }
  writer.endAll();
  expect(most).toBeLessThan(256);
  expect(stream.eventNames()).toEqual([]);
  await finished(stream.end('more'));
  expect(readFileSync(path, 'utf8')).toBe(`${JSON.stringify(numbers)}\nmore`);
});

test('drain rejects with an error that comes while it waits, and again after that', async () => {
  const { writer, release } = stalled();
  const waiting = writer.drain();
  release(new Error('disk full'));
  await expect(waiting).rejects.toThrow('disk full');
  await expect(writer.drain()).rejects.toThrow('disk full');
});

test('drain does not wait for ever on a stream that is destroyed or ended', async () => {
  const [destroyed, ended] = [stalled(), stalled()];
  const waits = Promise.allSettled([destroyed.writer.drain(), ended.writer.drain()]);
  destroyed.stream.destroy();
  ended.stream.end();
  ended.release();
  expect(await waits).toMatchObject([
    { reason: { message: expect.stringContaining('destroyed') } },
    { status: 'fulfilled' },
  ]);
});

test('a failure to write stdout can be caught', () => {
  const code = `import { JsonWriter } from '${import.meta.dirname}/../../dist/index.js';
    try {
      await new JsonWriter(process.stdout).value(1).drain();
    } catch ({ code }) {
      console.error(code);
    }`;
  expect(bash('node job.mjs >/dev/full', { cwd: scratch({ 'job.mjs': code }) })).toEqual({
    status: 0,
    stdout: '',
    stderr: 'ENOSPC\n',
  });
});
