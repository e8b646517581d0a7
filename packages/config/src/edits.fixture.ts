import { readFileSync, writeFileSync } from 'node:fs';
import { enterScratch } from '@shellac/testing';
import { expect } from 'vitest';
import { get, remove, set } from './index.ts';

export const textOf = (file) => readFileSync(file, 'utf8');

/** Checks the exact text after one edit, with LF and with CRLF, and that a second changes nothing. No value removes. */
export function expectEdit(file, before, key, value, after) {
  enterScratch();
  for (const ending of before.includes('\n') ? ['\n', '\r\n'] : ['\n']) {
    writeFileSync(file, before.replaceAll('\n', ending));
    const edit = () => (value === undefined ? remove(file, key) : set(file, key, value));
    expect(edit()).toBe(true);
    expect(textOf(file)).toBe(after.replaceAll('\n', ending));
    // The next item moves up to an index that was removed.
    if (value !== undefined || !key.endsWith(']')) expect(edit()).toBe(false);
  }
}

export function expectRefusal(file, before, key, value, message) {
  enterScratch({ [file]: before });
  expect(() => (value === undefined ? remove(file, key) : set(file, key, value))).toThrow(message);
  expect(textOf(file)).toBe(before);
}

export function expectMalformed(file, text, line) {
  enterScratch({ [file]: text });
  for (const call of [() => get(file, 'a'), () => set(file, 'a', 'x'), () => remove(file, 'a')]) {
    expect(call).toThrow(SyntaxError);
    expect(call).toThrow(`"${file}", line ${line}: `);
  }
  expect(textOf(file)).toBe(text);
}
