import { BlockList, isIP } from 'node:net';
import { installed, run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  broadcastAddress,
  cidrContains,
  cidrToMask,
  maskToCidr,
  networkAddress,
  parseCidr,
  subnetSize,
  validate,
} from '../index.ts';

// Zeros are common, so that runs of them compete to be shortened.
const group = fc.oneof(
  fc.constant('0'),
  fc.constantFrom('0', '0000', 'FFFF', '00a0'),
  fc.nat(0xffff).map((n) => n.toString(16)),
);
const ipv6 = fc.oneof(
  fc.array(group, { minLength: 8, maxLength: 8 }).map((groups) => groups.join(':')),
  fc.ipV6(),
  fc.ipV4().map((tail) => `::ffff:${tail}`),
);
const blocks = fc.oneof(fc.tuple(fc.ipV4(), fc.nat(32)), fc.tuple(ipv6, fc.nat(128)));

// Only from 3.13 does Python give a mapped address the dotted tail that RFC 5952 recommends.
const PYTHON = `
import ipaddress, sys
def show(a):
    mapped = getattr(a, 'ipv4_mapped', None)
    return str(a) if mapped is None else f'::ffff:{mapped}'
for line in sys.stdin.read().split():
    i = ipaddress.ip_interface(line)
    print(i.version, show(i.ip), i.network.prefixlen, show(i.network[0]), show(i.network[-1]), i.network.num_addresses)`;

test.skipIf(!installed('python3'))("blocks and their spelling agree with Python's ipaddress", () => {
  const sample = fc.sample(blocks, 15 * fc.readConfigureGlobal().numRuns).map((parts) => parts.join('/'));
  const { stdout } = run(['python3', '-c', PYTHON], { input: sample.join('\n') });
  expect(sample.map((cidr) => Object.values(parseCidr(cidr)).join(' '))).toEqual(stdout.trimEnd().split('\n'));
});

test('containment agrees with BlockList, at the edges of neighbouring blocks', () => {
  fc.assert(
    fc.property(blocks, fc.nat(2), ([address, prefix], wider) => {
      const type = `ipv${isIP(address)}`;
      const list = new BlockList();
      list.addSubnet(address, prefix, type);
      const around = `${address}/${Math.max(prefix - wider, 0)}`;
      const { first, last } = parseCidr(around);
      const expected = [list.check(first, type), list.check(last, type)];
      expect([first, last].map((edge) => cidrContains(`${address}/${prefix}`, edge))).toEqual(expected);
      expect(cidrContains(`${address}/${prefix}`, around)).toBe(expected.every(Boolean));
    }),
  );
});

test('an address is valid exactly when isIP says so', () => {
  const piece = fc.constantFrom(
    ':',
    '::',
    '.',
    '0',
    '1',
    '01',
    '255',
    '256',
    'fF',
    '12345',
    'g',
    '%',
    'eth0',
    '_',
    ' ',
    '\n',
    '1.2.3.4',
    '',
  );
  const damaged = fc
    .tuple(fc.oneof(fc.ipV4(), ipv6), fc.nat(40), fc.nat(3), piece)
    .map(([text, at, cut, insert]) => text.slice(0, at) + insert + text.slice(at + cut));
  const sample = fc.sample(fc.oneof(damaged, fc.string({ unit: piece })), 100 * fc.readConfigureGlobal().numRuns);
  const familyOf = (text) => [4, 6].find((family) => validate(text, { family })) ?? 0;
  expect(sample.filter((text) => familyOf(text) !== isIP(text))).toEqual([]);
  expect(new Set(sample.map(familyOf))).toEqual(new Set([0, 4, 6]));
});

test('every prefix goes to its mask and back', () => {
  for (let prefix = 0; prefix <= 32; prefix++) {
    expect(cidrToMask(prefix)).toBe(networkAddress(`255.255.255.255/${prefix}`));
    expect(maskToCidr(cidrToMask(prefix))).toBe(prefix);
    expect(subnetSize(prefix)).toBe(2 ** (32 - prefix));
  }
});

test.each([
  '',
  '/8',
  '10.0.0.0',
  '10.0.0.0/',
  '10.0.0.0/+8',
  '10.0.0.0/8/8',
  '10.0.0.0/8\n',
  '::/129',
  'fe80::1%eth0/64',
])('%j is not a block', (cidr) => {
  expect(() => parseCidr(cidr)).toThrow(`got ${JSON.stringify(cidr)}`);
  expect(() => broadcastAddress(cidr)).toThrow(RangeError);
  expect(cidrContains(cidr, '10.0.0.0')).toBe(false);
});

test('bad numbers and options are refused', () => {
  for (const prefix of [-1, 1.5, 33, Number.NaN]) expect(() => cidrToMask(prefix)).toThrow(`0 to 32, got ${prefix}`);
  expect(() => maskToCidr('ffff::')).toThrow(RangeError);
  expect(() => subnetSize(8, { family: 5 })).toThrow('the family must be 4 or 6, got 5');
  expect(() => validate('::', { kind: 'mask' })).toThrow('got "mask"');
});

test('the families never mix', () => {
  expect(cidrContains('0.0.0.0/0', '::ffff:10.0.0.1')).toBe(false);
  expect(cidrContains('::/0', '10.0.0.1')).toBe(false);
  expect(validate('255.0.0.0', { kind: 'subnet', family: 6 })).toBe(false);
});
