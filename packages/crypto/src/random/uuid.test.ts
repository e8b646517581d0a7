import { installed, run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { uuidIsValid, uuidSwitchEndian, uuidV3, uuidV4, uuidV5, uuidV8 } from '../index.ts';

test('the vectors of RFC 9562', () => {
  expect(uuidV3('www.example.com', 'dns')).toBe('5df41881-3aed-3515-88a7-2f4a814cf09e');
  expect(uuidV5('www.example.com', 'dns')).toBe('2ed6657d-e927-568b-95e1-2665a8aea6a2');
  expect(uuidV8({ a: 0x2489e9ad2ee2n, b: 0xe00n, c: 0xec932d5f69181c0n })).toBe('2489e9ad-2ee2-8e00-8ec9-32d5f69181c0');
  expect(uuidV8({ a: 0x5c146b143c52n, b: 0xafdn, c: 0x138a375d0df1fbf6n })).toBe(
    '5c146b14-3c52-8afd-938a-375d0df1fbf6',
  );
});

test.skipIf(!installed('python3'))('names and byte order agree with Python', () => {
  const namespaces = fc.oneof(fc.constantFrom('dns', 'url', 'oid', 'x500'), fc.uuid());
  const sample = fc.sample(fc.tuple(fc.string({ unit: 'binary' }), namespaces));
  const code = `import json, sys, uuid
for name, space in json.load(sys.stdin):
    space = getattr(uuid, 'NAMESPACE_' + space.upper(), None) or uuid.UUID(space)
    print(uuid.uuid3(space, name), uuid.uuid5(space, name), uuid.UUID(bytes=uuid.uuid5(space, name).bytes_le))`;
  const ours = sample.map((pair) => `${uuidV3(...pair)} ${uuidV5(...pair)} ${uuidSwitchEndian(uuidV5(...pair))}\n`);
  expect(ours.join('')).toBe(run(['python3', '-c', code], { input: JSON.stringify(sample) }).stdout);
});

test.each([
  [uuidV4, 'ffffffff-ffff-4fff-bfff-ffffffffffff', '00000000-0000-4000-8000-000000000000'],
  [uuidV8, 'ffffffff-ffff-8fff-bfff-ffffffffffff', '00000000-0000-8000-8000-000000000000'],
])('every bit of %o varies, but for the version and the variant', (make, ...expected) => {
  const toBits = (uuid) => BigInt(`0x${uuid.replaceAll('-', '')}`);
  const sample = Array.from({ length: 200 }, () => toBits(make()));
  expect([sample.reduce((a, b) => a | b), sample.reduce((a, b) => a & b)]).toEqual(expected.map(toBits));
});

test('nothing may surround a UUID', () => {
  const uuid = uuidV4();
  expect([uuid, `${uuid}\n`, ` ${uuid}`, `{${uuid}}`, ''].filter(uuidIsValid)).toEqual([uuid]);
});

test.each([
  () => uuidV5('a', 'constructor'),
  () => uuidV5('\ud800', 'dns'),
  () => uuidV8({ a: 2n ** 48n }),
  () => uuidV8({ b: -1n }),
  () => uuidV8({ c: 2n ** 62n }),
  () => uuidSwitchEndian('nope'),
])('%s is refused', (call) => {
  expect(call).toThrow(RangeError);
});
