import { run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, semverToInt, versionCompare } from '../index.ts';

const versions = (part) => fc.tuple(part, part, part).map((parts) => parts.join('.'));

test('versions sort as by sort -V, with parts of any size', () => {
  const sample = fc.sample(versions(fc.oneof(fc.nat(11), fc.bigInt(2n ** 64n, 2n ** 64n + 2n))), 500);
  const { stdout } = run(['sort', '-V'], { input: sample.join('\n') });
  expect(sample.sort(versionCompare)).toEqual(stdout.trimEnd().split('\n'));
});

test.each(['', '1.', '.1', '1.0-rc1', ' 1', '-1'])('%j is not a version, even after a part that decides', (version) => {
  expect(() => versionCompare('9', version)).toThrow(SyntaxError);
});

test('packed versions keep their order', () => {
  fc.assert(
    fc.property(versions(fc.nat(99)), versions(fc.nat(99)), (a, b) => {
      expect(compare(semverToInt(a), semverToInt(b))).toBe(versionCompare(a, b));
    }),
  );
});

test.each([
  ['1:2.38.1-5', 23801],
  ['bind-32:9.16.23-1.el9', 91623],
  ['2:9-1.2', 90000],
  ['bzip2 1.0.8', 10008],
  ['x86_64 v3.1', 30100],
  ['python3:3.11', 31100],
  ['go1.21.3 linux/amd64', 12103],
  ['v20 (1.2)', 200000],
  ['systemd 252 (252.22-1)', 2520000],
  ['jdk8u292', 80000],
])('the version in %s packs as %i', (text, packed) => {
  expect(semverToInt(text)).toBe(packed);
});

test('a version that cannot be packed is refused', () => {
  expect(() => semverToInt('latest')).toThrow(SyntaxError);
  expect(() => semverToInt('1.100')).toThrow(RangeError);
  expect(() => semverToInt('20240101120000')).toThrow(RangeError);
});
