import { installed, run } from '@shellac/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isValid, pretty, validate } from '../index.ts';
import { anyIndent, anyValue, nested } from '../json.fixture.ts';

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

const faultOf = (text) => thrownBy(() => validate(text));
const parses = (text) => thrownBy(() => JSON.parse(text)) === undefined;
const latin1 = (text) => Buffer.from(text, 'latin1');

/** One line that is JSON or close to it: pieces in any order, or a document with a small change. */
const piece = fc.constantFrom(...'{}[]",:\\/ \t\r\f-+.01eEuab\x1f', '"a"', 'true', 'false', 'null', '\\u00', '"":');
const nearMiss = fc.oneof(
  fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join('')),
  fc.tuple(anyValue, fc.nat(), fc.nat(2), fc.option(piece, { nil: '' })).map(([value, at, dropped, added]) => {
    const characters = [...JSON.stringify(value)];
    return characters.toSpliced(at % characters.length, dropped, added).join('');
  }),
);

describe('validate', () => {
  test('accepts a line just when JSON.parse does', () => {
    fc.assert(
      fc.property(nearMiss, (text) => {
        expect([isValid(text), faultOf(text) === undefined]).toEqual([parses(text), parses(text)]);
      }),
      { numRuns: fc.readConfigureGlobal().numRuns * 20 },
    );
  });

  test('finds no fault before the end of a document that is cut short', () => {
    fc.assert(
      fc.property(anyValue, fc.nat(), (value, length) => {
        const characters = [...JSON.stringify([value])];
        const start = characters.slice(0, length % characters.length);
        expect(faultOf(start.join(''))).toMatchObject({ line: 1, column: start.length + 1 });
      }),
    );
  });

  test.each([
    ['', 'a value', 1, 1, 'the end of the input'],
    [' \n', 'a value', 2, 1, 'the end of the input'],
    ['[1,]', 'a value', 1, 4, '"]"'],
    ['\ufeff\ufeff1', 'a value', 1, 1, '"\ufeff" (U+FEFF)'],
    ['{“a”: 1}', 'a key in double quotes', 1, 2, '"“" (U+201C)'],
    ['{"a" 1}', '":"', 1, 6, '"1"'],
    ['{"a":[1}', '"," or "]"', 1, 8, '"}"'],
    ['[\r\n{"é😀":1]', '"," or "}"', 2, 8, '"]"'],
    ['1\n2 3\n', 'the end of the line', 2, 3, '"3"'],
    ['[\n]\r[]', 'the end of the line', 2, 3, '"["'],
    ['-x', 'a digit', 1, 2, '"x"'],
    ['1e+', 'a digit', 1, 4, 'the end of the input'],
    ['nul1', 'the rest of null', 1, 4, '"1"'],
    ['"a\nb"', 'a closing quote or an escape', 1, 3, '"\\n"'],
    ['"\\x"', 'one of "\\/bfnrtu after a backslash', 1, 3, '"x"'],
    ['"\\u12g4"', 'a hex digit', 1, 6, '"g"'],
    ['"a\ud800"', 'a character', 1, 3, 'a lone surrogate'],
    [latin1('"caf\xe9"'), 'a character', 1, 5, 'the byte 0xe9, which is not UTF-8'],
    [latin1('"\xef\xbf\xbd\xef\xbf"'), 'a character', 1, 3, 'the byte 0xef, which is not UTF-8'],
    [latin1('1\n\xed\xa0\x80'), 'a character', 2, 1, 'the byte 0xed, which is not UTF-8'],
    [latin1('[x"\xff"]'), 'a value', 1, 2, '"x"'],
    [latin1('[\x001\x00'), 'a value', 1, 2, 'a NUL, as in UTF-32 or in UTF-16 without a byte order mark'],
    [latin1('\xff\xfe1\x00\n'), 'a character', 1, 2, 'half a character of UTF-16'],
    [latin1('\xfe\xff\x00"\xd8\x00\x00"'), 'a character', 1, 2, 'a lone surrogate'],
  ])('places and words fault %#', (text, expected, line, column, got) => {
    const message = `Cannot read JSON: expected ${expected} at line ${line}, column ${column}, got ${got}`;
    expect(faultOf(text)).toBeInstanceOf(SyntaxError);
    expect(faultOf(text)).toMatchObject({ message, line, column });
    expect(isValid(text)).toBe(false);
  });

  test('takes any depth', () => {
    expect(isValid(`${'[{"a":'.repeat(1e6)}0${'}]'.repeat(1e6)}`)).toBe(true);
    expect(faultOf('['.repeat(1e6))).toMatchObject({ column: 1e6 + 1 });
  });
});

describe('pretty', () => {
  test('lays out each of several values as JSON.stringify does, whatever their layout was', () => {
    const gap = fc.constantFrom('', '\t', ' \r\n');
    fc.assert(
      fc.property(fc.array(anyValue, { minLength: 1 }), gap, anyIndent, (values, before, indent) => {
        const text = values.map((value) => before + JSON.stringify(value, null, before)).join('\n');
        const expected = values.map((value) => `${JSON.stringify(value, null, indent)}\n`).join('');
        expect(pretty(text, { indent })).toBe(expected);
      }),
    );
  });

  test.skipIf(!installed('jq'))('agrees with jq', () => {
    const input = JSON.stringify({ a: [[], {}, [1, [null]], { '': `é\n${'long '.repeat(50)}` }], b: false });
    expect(pretty(input, { indent: 2 })).toBe(run(['jq', '.'], { input }).stdout);
  });

  test('gives UTF-8 for bytes in any marked encoding, and leaves them as they were', () => {
    const marked = '\ufeff["é😀"]';
    const view = Uint8Array.from(Buffer.from(`x${marked}`)).subarray(1);
    for (const bytes of [view, Buffer.from(marked, 'utf16le'), Buffer.from(marked, 'utf16le').swap16()]) {
      const before = [...bytes];
      expect(pretty(bytes)).toEqual(Buffer.from('[\n    "é😀"\n]\n'));
      expect([...bytes]).toEqual(before);
    }
  });

  test('takes 1,000 levels and no more', () => {
    expect(pretty(nested(1000))).toBe(`${JSON.stringify(JSON.parse(nested(1000)), null, 4)}\n`);
    expect(() => pretty(nested(1001))).toThrow(RangeError);
    expect(() => pretty(nested(1001, '0'))).toThrow('at most 1000 levels deep');
  });

  test('a document that is too deep and not valid fails as in validate', () => {
    expect(() => pretty(nested(2000, 'x'))).toThrow(faultOf(nested(2000, 'x')));
  });

  test('refuses a small document whose layout is enormous', () => {
    expect(() => pretty(nested(1000, `${'0,'.repeat(200_000)}0`), { indent: 10 })).toThrow('at most 1 GiB');
  });

  test.each([0, 11, 1.5, Number.NaN])('refuses an indent of %d', (indent) => {
    expect(() => pretty('1', { indent })).toThrow(RangeError);
  });
});
