import { writeFileSync } from 'node:fs';
import { enterScratch } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMS } from '../forms.fixture.ts';
import { base64Decode, base64Encode } from '../index.ts';

test('any bytes come back, however the text was saved', () => {
  enterScratch();
  fc.assert(
    fc.property(fc.uint8Array(), fc.constantFrom(...FORMS), (bytes, [, save]) => {
      writeFileSync('plain', bytes);
      writeFileSync('encoded', save(base64Encode('plain').replace(/.{5}/g, '$& \n\t')));
      expect([...base64Decode('encoded')]).toEqual([...bytes]);
    }),
  );
});

test.each(['aGk', 'aGk==', 'a===', '====', 'YQ==YQ==', 'aG k', 'a-_k', 'aGké'])('%j is refused', (text) => {
  enterScratch({ file: text });
  expect(() => base64Decode('file')).toThrow(SyntaxError);
});
