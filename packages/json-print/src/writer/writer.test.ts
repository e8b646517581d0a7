import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JsonWriter, rawNumber } from '../index.ts';
import { anyIndent, anyValue, nested } from '../json.fixture.ts';

function written(write, options) {
  const chunks = [];
  write(new JsonWriter((chunk) => chunks.push(chunk), options));
  return chunks.join('');
}

/** Writes the outer `levels` of a value call by call, and what lies below them whole. */
function writeInPieces(writer, value, levels, key) {
  if (levels === 0 || typeof value !== 'object' || value === null) {
    return key === undefined ? writer.value(value) : writer.field(key, value);
  }
  const isArray = Array.isArray(value);
  writer[isArray ? 'beginArray' : 'beginObject'](key);
  for (const [name, item] of Object.entries(value)) writeInPieces(writer, item, levels - 1, isArray ? undefined : name);
  return writer.end();
}

test('agrees with JSON.stringify, however a value is divided between calls', () => {
  const maybeIndent = fc.option(anyIndent, { nil: undefined, freq: 2 });
  fc.assert(
    fc.property(fc.array(anyValue), fc.nat(4), maybeIndent, (values, levels, indent) => {
      const json = written((writer) => values.map((value) => writeInPieces(writer, value, levels)), { indent });
      expect(json).toBe(values.map((value) => `${JSON.stringify(value, null, indent)}\n`).join(''));
    }),
  );
});

test('a value is written the same beside one that JSON.stringify cannot write', () => {
  fc.assert(
    fc.property(anyValue, fc.bigInt(), (value, big) => {
      expect(written((writer) => writer.value([value, big]))).toBe(`[${JSON.stringify(value)},${big}]\n`);
    }),
  );
});

const shared = { a: 1 };

test.each([
  [{ zero: -0 }, '{"zero":-0}'],
  [[rawNumber('1.10'), rawNumber('-1E400')], '[1.10,-1E400]'],
  [{ gone: undefined, ' "key": ': 'null' }, '{" \\"key\\": ":"null"}'],
  [{ gone: undefined, big: 1n }, '{"big":1}'],
  [[shared, shared, 1n], '[{"a":1},{"a":1},1]'],
  [Object.assign(Object.create(null), shared), '{"a":1}'],
  [runInNewContext('({ a: [1] })'), '{"a":[1]}'],
  [[Object.defineProperty({ a: 1 }, 'toJSON', { value: () => 'other' })], '[{"a":1}]'],
])('loses nothing of value %#', (value, json) => {
  expect(written((writer) => writer.value(value))).toBe(`${json}\n`);
});

const cycle = { list: [] };
cycle.list.push(cycle, cycle);

test.each([
  [new Date(), TypeError, 'an instance of Date'],
  [new Map(), TypeError, 'an instance of Map'],
  [new (class Host {})(), TypeError, 'an instance of Host'],
  [Buffer.from('a'), TypeError, 'an instance of Buffer'],
  [Object(1), TypeError, 'an instance of Number'],
  [[undefined], TypeError, 'undefined'],
  [new Array(1), TypeError, 'undefined'],
  [{ toJSON: () => 1 }, TypeError, 'function'],
  [Symbol('a'), TypeError, 'symbol'],
  [cycle, TypeError, 'a cycle'],
  [Number.NaN, RangeError, 'NaN'],
  [1 / 0, RangeError, 'Infinity'],
  [JSON.parse(nested(1001)), RangeError, 'level 1001'],
])('refuses value %#, at any depth, and goes on', (value, type, got) => {
  const json = written((writer) => {
    writer.beginArray();
    expect(() => writer.value(value)).toThrow(type);
    expect(() => writer.value([1, { value }])).toThrow(`got ${got}`);
    writer.value(1).end();
  });
  expect(json).toBe('[1]\n');
});

test('a call in the wrong place writes nothing', () => {
  const json = written((writer) => {
    const refuses = (...calls) => {
      for (const [method, ...args] of calls) expect(() => writer[method](...args)).toThrow(TypeError);
    };
    refuses(['end'], ['field', 'a', 1], ['beginObject', ''], ['value', undefined]);
    writer.beginObject();
    refuses(['value', 1], ['beginArray'], ['beginObject'], ['field', undefined, 1], ['field', 'a', undefined]);
    writer.beginArray('');
    refuses(['field', 'a', 1], ['beginArray', 'a']);
    expect(writer.depth).toBe(2);
    expect(writer.endAll().endAll().depth).toBe(0);
  });
  expect(json).toBe('{"":[]}\n');
});

test('each call writes at once', () => {
  const chunks = [];
  new JsonWriter((chunk) => chunks.push(chunk)).beginObject().field('a', 1).beginArray('b').value(2);
  expect(chunks).toEqual(['{', '"a":1', ',"b":[', '2']);
});

test('open containers are limited only when there is an indent', () => {
  const descend = (levels) => (writer) => {
    for (let level = 0; level < levels; level++) writer.beginArray();
    writer.value([]).endAll();
  };
  expect(written(descend(50_000))).toBe(`${nested(50_001)}\n`);
  expect(written(descend(999), { indent: 1 }).replace(/\s/g, '')).toBe(nested(1000));
  for (const levels of [1000, 1001]) expect(() => written(descend(levels), { indent: 1 })).toThrow(RangeError);
  expect(() => written(descend(0), { indent: 0 })).toThrow(RangeError);
});

test.each(['', '+1', '01', '1.', '1e', ' 1', '1\n', 'NaN', '1,2', 1])('%j is no raw number', (text) => {
  expect(() => rawNumber(text)).toThrow(SyntaxError);
});
