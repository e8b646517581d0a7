import {
  broadcastAddress,
  cidrContains,
  cidrToMask,
  maskToCidr,
  networkAddress,
  parseCidr,
  subnetSize,
  validate,
} from '@shellac/net';
import { type Command, command } from '../../command/declaration.ts';
import { FAMILY, section } from './conventions.ts';

const statuses = { missing: 1 };
const RULE = '+-----+-----------------+\n';

function prefixLength(word: string): number {
  if (/^\/?\d+$/.test(word)) return Number(word.replace('/', ''));
  throw new RangeError(`PREFIX must be decimal digits, with or without a leading /, got ${JSON.stringify(word)}`);
}

function boundOfBlock(summary: string, find: (cidr: string) => string): Command {
  return command({
    summary,
    operands: 'ADDRESS [PREFIX]',
    usage: ['ADDRESS/PREFIX', 'ADDRESS PREFIX'],
    statuses,
    run: ({ address, prefix }) => find(prefix === undefined ? address : `${address}/${prefixLength(prefix)}`),
  });
}

export default section(['net/cidr'], {
  net_cidr_to_mask: command({
    summary: 'Print the dotted IPv4 mask for PREFIX',
    operands: 'PREFIX',
    statuses,
    run: ({ prefix }) => cidrToMask(prefixLength(prefix)),
  }),
  net_mask_to_cidr: command({
    summary: 'Print the prefix length of a dotted IPv4 MASK',
    operands: 'MASK',
    statuses,
    run: ({ mask }) => maskToCidr(mask),
  }),
  net_cidr_table: command({
    summary: 'Print a table of every IPv4 prefix and its mask',
    run: () => Array.from({ length: 33 }, (_, prefix) => ({ prefix, mask: cidrToMask(prefix) })).reverse(),
    print: (rows) => [
      ...rows.map(({ prefix, mask }) => `${RULE}| /${String(prefix).padEnd(2)} | ${mask.padEnd(15)} |\n`),
      RULE,
    ],
  }),
  net_subnet_size: command({
    summary: 'Print the number of addresses in a block with PREFIX',
    details: 'The network and broadcast addresses count.',
    options: FAMILY,
    operands: 'PREFIX',
    statuses,
    run: ({ prefix, family }) => subnetSize(prefixLength(prefix), { family }),
  }),
  net_network_address: boundOfBlock('Print ADDRESS with its host bits cleared', networkAddress),
  net_broadcast_address: boundOfBlock('Print an IPv4 ADDRESS with its host bits set', broadcastAddress),
  net_cidr_contains: command({
    summary: 'Test whether ADDRESS, or the whole of its block, lies within CIDR',
    details: 'For malformed input the status is 2.',
    operands: 'CIDR ADDRESS',
    usage: ['CIDR ADDRESS[/PREFIX]'],
    statuses: { invalid: 2 },
    run({ cidr, address }) {
      // The package takes what is malformed for "no", which a script must be able to tell apart.
      parseCidr(cidr);
      if (address.includes('/')) parseCidr(address);
      else if (!validate(address) || address.includes('%')) {
        throw new RangeError(`ADDRESS must be an IP address with no zone, got ${JSON.stringify(address)}`);
      }
      return cidrContains(cidr, address);
    },
  }),
});
