import { existsSync, readFileSync } from 'node:fs';
import { isAlive } from '@shellac/testing';
import fc from 'fast-check';
import { expect, vi } from 'vitest';

const PATIENCE = { timeout: 60_000 };

/** A module's code, with every export of the package in scope. */
export function using(code: string): string {
  return `import { $, background, pipeline, redact, run, start } from '@shellac/exec'; import fs from 'node:fs'; ${code}`;
}

export const sh = (code: string, ...args: string[]) => ['sh', '-c', code, 'sh', ...args];

/** Waits for a file to have content, and gives it. */
export const appears = (file: string) => vi.waitUntil(() => existsSync(file) && readFileSync(file, 'utf8'), PATIENCE);

export const dies = (pid: number | string) => expect.poll(() => isAlive(pid), PATIENCE).toBe(false);

/** What JavaScript gives a tag for these literal parts. */
export const template = (literals: string[]) => Object.assign([...literals], { raw: literals });

const AWKWARD = [
  ...` \t\n\r'"\\$\`|&;<>()*?[]{}~#!=%-a1\x01\x7f`,
  '$(id)',
  '${A}',
  '2>&1',
  'é',
  '😀',
  '\udc81',
  '\udcff',
];

/** Any text that a program can be given, bytes that are not UTF-8 included. */
export const anyText = fc.oneof(
  fc.string({ unit: fc.constantFrom(...AWKWARD) }),
  fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\0', '')),
);

const inWord = fc
  .tuple(
    fc.constantFrom(['', '', '', ''], ['-x=', '.y', '-x=', '.y'], ['"a ', '"', 'a ', ''], ["'", " b'c", '', ' bc']),
    anyText,
  )
  .map(([[open, close, before, after], value]) => ({ open, value, close, words: [before + value + after] }));

const asArray = fc.array(anyText, { maxLength: 3 }).map((words) => ({ open: '', value: words, close: '', words }));

/** A template that prints its words, each ended by NUL, with values in every kind of place; and those words. */
export const placements = fc.array(fc.oneof(inWord, inWord, asArray), { maxLength: 6 }).map((places) => {
  const literals = [String.raw`printf '%s\0' first`];
  for (const { open, close } of places) literals.push(`${literals.pop()} ${open}`, close);
  return {
    literals,
    values: places.map(({ value }) => value),
    words: ['first', ...places.flatMap(({ words }) => words)],
  };
});
