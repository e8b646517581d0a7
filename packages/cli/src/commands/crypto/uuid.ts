import {
  type UuidClockOptions,
  uuidIsValid,
  uuidMax,
  uuidNil,
  uuidSwitchEndian,
  uuidV1,
  uuidV3,
  uuidV4,
  uuidV5,
  uuidV6,
  uuidV7,
  uuidV8,
} from '@shellac/crypto';
import { toBytes } from '@shellac/path';
import { type Command, command, sectionWith } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { integer, refuseSurplus } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';

const section = sectionWith({
  statuses: { missing: 1, usage: 1, invalid: 1 },
  parsing: { strict: true },
  opensNothing: true,
});

const AT = ['--at MS', "Use this time, in epoch milliseconds, in place of the clock's"] as const;
const NAMESPACES = ['@dns', '@url', '@oid', '@x500', '@custom'];
const NAMESPACE_DETAILS = 'NAMESPACE is @dns, @url, @oid, @x500 or the two words @custom UUID, before or after NAME.';
const HASHES = { md5: uuidV3, v3: uuidV3, sha1: uuidV5, v5: uuidV5 };
const ONE_UUID = { operands: '[UUID]', stdin: 'The first line, when there is no UUID.' } as const;

function dateOf(word: string | undefined): Date | undefined {
  return word === undefined ? undefined : new Date(integer(word, 'MS', { min: -8.64e15, max: 8.64e15 }));
}

function hex(word: string | undefined, flag: string): bigint | undefined {
  if (word === undefined) return undefined;
  if (/^[\da-f]{1,32}$/i.test(word)) return BigInt(`0x${word}`);
  throw new RangeError(`${flag} must be hex digits that fit its field, got ${JSON.stringify(word)}`);
}

function firstLine({ stdin }: Context): string {
  const line = stdin.isTTY ? undefined : stdin.firstRecord();
  if (line === undefined) throw new Failure('missing argument UUID', 'missing');
  return line;
}

function byClock(summary: string, make: (options: UuidClockOptions) => string): Command {
  return command({
    summary,
    options: {
      at: AT,
      clockSeq: ['--clock-seq HEX', 'The clock sequence, of 14 bits; by default random'],
      node: ['--node HEX', 'The node, of 12 digits; by default random'],
    },
    run({ at, clockSeq, node }) {
      const sequence = hex(clockSeq, '--clock-seq');
      return make({ at: dateOf(at), clockSeq: sequence === undefined ? undefined : Number(sequence), node });
    },
  });
}

function byName(summary: string, make: typeof uuidV5): Command {
  return command({
    summary,
    details: NAMESPACE_DETAILS,
    operands: '[WORD...]',
    usage: ['NAMESPACE NAME'],
    run: ({ word }) => fromName(word, make),
  });
}

function fromName(words: readonly string[], make: typeof uuidV5): string {
  const at = words.findIndex((word) => NAMESPACES.includes(word));
  if (at < 0) throw new Failure('missing argument NAMESPACE: @dns, @url, @oid, @x500 or @custom UUID', 'missing');
  const isCustom = words[at] === '@custom';
  const namespace = (isCustom ? words[at + 1] : words[at]?.slice(1)) ?? '';
  if (isCustom && !uuidIsValid(namespace)) throw new Failure(`@custom needs a UUID, got ${JSON.stringify(namespace)}`);
  const [name, surplus] = words.toSpliced(at, isCustom ? 2 : 1);
  if (!name) throw new Failure('missing argument NAME', 'missing');
  refuseSurplus(surplus);
  return make(toBytes(name), namespace);
}

const generators = {
  uuid_nil: command({ summary: 'Print the UUID whose bits are all zero', run: uuidNil }),
  uuid_max: command({ summary: 'Print the UUID whose bits are all one', run: uuidMax }),
  uuid_v1: byClock('Print a time-based UUID', uuidV1),
  uuid_v2: command({
    summary: 'Fail, since RFC 9562 does not define version 2',
    legacy: '`uuid_v4` or `uuid_v7`',
    run(): string {
      throw new Failure('version 2 is not supported: RFC 9562 does not define it');
    },
  }),
  uuid_v3: byName('Print the UUID of NAME, by MD5', uuidV3),
  uuid_v4: command({ summary: 'Print a random UUID', aliases: ['uuid_pseudo'], run: uuidV4 }),
  uuid_v5: byName('Print the UUID of NAME, by SHA-1', uuidV5),
  uuid_v6: byClock('Print a time-based UUID that sorts by time', uuidV6),
  uuid_v7: command({
    summary: 'Print a UUID of Unix milliseconds and random bits',
    options: { at: AT },
    run: ({ at }) => uuidV7({ at: dateOf(at) }),
  }),
  uuid_v8: command({
    summary: 'Print a UUID of three custom fields, each random by default',
    options: {
      a: ['--custom-a HEX', 'The first field, of 48 bits'],
      b: ['--custom-b HEX', 'The second, of 12 bits'],
      c: ['--custom-c HEX', 'The third, of 62 bits'],
    },
    run: ({ a, b, c }) => uuidV8({ a: hex(a, '--custom-a'), b: hex(b, '--custom-b'), c: hex(c, '--custom-c') }),
  }),
};

const FLAGS: readonly (readonly [keyof typeof generators, ...string[]])[] = [
  ['uuid_nil', '-0', '-nil', '-null'],
  ['uuid_v1', '-1', '--time'],
  ['uuid_v2', '-2'],
  ['uuid_v3', '-3', '--md5'],
  ['uuid_v4', '-4', '-r', '--random', '--pseudo'],
  ['uuid_v5', '-5', '--sha1'],
  ['uuid_v6', '-6', '--sortable'],
  ['uuid_v7', '-7', '--ms-time'],
  ['uuid_v8', '-8', '--custom'],
];

export default section(['crypto/uuid'], {
  ...generators,
  uuid_gen: command({
    summary: 'Print a UUID of the version that FLAG names, by default 4',
    legacy: '`uuid_v4`, or the command of another version',
    details: `The ARGs go to the generator: ${FLAGS.map(([name, ...flags]) => `${flags.join('|')} is ${name}`).join('; ')}.`,
    shadows: 'uuid',
    operands: '[FLAG [ARG...]]',
    subcommands: Object.fromEntries(FLAGS.flatMap(([name, ...flags]) => flags.map((flag) => [flag, generators[name]]))),
    run({ flag }) {
      if (flag !== undefined) throw new Failure(`unknown option ${JSON.stringify(flag)}`, 'usage');
      return uuidV4();
    },
  }),
  uuid_hash: command({
    summary: 'Print the UUID of NAME, by MD5 or SHA-1',
    legacy: '`uuid_v5` or `uuid_v3`',
    details: NAMESPACE_DETAILS,
    operands: '[WORD...]',
    usage: ['md5|v3|sha1|v5 NAMESPACE NAME'],
    run({ word: words }) {
      const at = words.findIndex((word) => Object.hasOwn(HASHES, word));
      if (at < 0) throw new Failure('missing argument md5, v3, sha1 or v5', 'missing');
      return fromName(words.toSpliced(at, 1), HASHES[words[at] as keyof typeof HASHES]);
    },
  }),
  uuid_is_valid: command({
    summary: 'Test whether UUID is 8-4-4-4-12 hex digits',
    aliases: ['validate_uuid'],
    ...ONE_UUID,
    run: ({ uuid }, context) => uuidIsValid(uuid ?? firstLine(context)),
  }),
  uuid_switch_endian: command({
    summary: 'Print UUID with the bytes of its first three groups reversed',
    ...ONE_UUID,
    run: ({ uuid }, context) => uuidSwitchEndian(uuid ?? firstLine(context)),
  }),
});
