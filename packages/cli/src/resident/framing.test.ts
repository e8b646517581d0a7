import { readFileSync } from 'node:fs';
import { scratch } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ok, withFunctions } from '../bash/init.fixture.ts';

// Each character stands for one byte.
const byte = fc.integer({ min: 1, max: 255 }).map((code) => String.fromCharCode(code));
const unit = fc.oneof(fc.constantFrom(...' \n\t\'"\\$`<%-\x01\x7f', '\xc3\xa9', '\xe2\x82', '$(exit 9)'), byte);

/** Around the sizes at which a request goes to a file, a write is no longer atomic, and a pipe is full. */
const padding = fc
  .tuple(fc.constantFrom(40, 40, 40, 900, 4096, 65_536), fc.nat(40))
  .map(([size, less]) => 'x'.repeat(size - less + 1));
const operand = fc.tuple(padding, fc.string({ unit })).map((parts) => parts.join(''));

test.each(['C', 'C.UTF-8'])('any operand comes back whole to each of three jobs, in the locale %s', (locale) => {
  const operands = fc.sample(operand);
  const cwd = scratch({ operands: Buffer.from(operands.join('\0'), 'latin1') });
  const code = `LC_ALL=C mapfile -d '' all <operands
    for job in 1 2 3; do for each in "\${all[@]}"; do str_before "$job$each" absent; done >"$job" & done; wait`;
  expect(withFunctions(code, { cwd, env: { LC_ALL: locale } })).toEqual(ok(''));
  for (const job of [1, 2, 3]) {
    const lines = operands.map((each) => `${job}${each}\n`).join('');
    expect(readFileSync(`${cwd}/${job}`, 'latin1').split('\n')).toEqual(lines.split('\n'));
  }
});
