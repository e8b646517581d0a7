import { toBytes } from '@shellac/path';
import { bash } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandBackslashes } from './backslash.ts';

test('escapes expand as printf %b expands them', () => {
  const unit = fc.constantFrom(...'\\\\\\\\abceEfnrtvx0147 8é\'"?', '\\u00e9 ', '\\U0001f600', '\\u ', '\\0303\\xa9');
  const args = fc.sample(fc.string({ unit }), 2000);
  const { stdout } = bash('for text; do printf %b "$text"; printf "<end>"; done', { args, encoding: 'latin1' });
  const expanded = args.map((text) => toBytes(expandBackslashes(text).text).toString('latin1'));
  expect(expanded).toEqual(stdout.split('<end>').slice(0, -1));
});
