import { dns, gateway, ip, mac, nextPort, nics } from '@shellac/net';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { failIfEmpty } from '../../shapes/list.ts';
import { portNumber } from '../../shapes/network.ts';
import { rootOf } from '../../shapes/root.ts';
import { FAMILY, section } from './conventions.ts';
import { hyphenated, nicBlocks, nicTable } from './layout.ts';

export default section(['net/interface'], {
  net_ip: command({
    summary: 'Print the addresses of INTERFACE, or of all but loopback',
    details: 'With -6 and no INTERFACE it prints only the first. With none, the status is 1.',
    options: FAMILY,
    operands: '[INTERFACE]',
    run({ family, interface: name }) {
      const addresses = ip({ family, interface: name });
      return family === 6 && name === undefined ? addresses.slice(0, 1) : addresses;
    },
    status: failIfEmpty,
  }),
  net_mac: command({
    summary: 'Print the hardware address of INTERFACE, or of the main interface',
    details: 'For an INTERFACE that has none it prints a hyphen.',
    operands: '[INTERFACE]',
    env: ['SHELLAC_ROOT'],
    run({ interface: name }, context) {
      const address = mac({ ...rootOf(context), interface: name });
      if (address === undefined && name === undefined) throw new Error('no interface that is up has a MAC address');
      return address;
    },
    format: hyphenated,
    otherwise: '-',
  }),
  net_gateway: command({
    summary: 'Print the gateway of the IPv4 default route, or "none"',
    operands: '[INTERFACE]',
    env: ['SHELLAC_ROOT'],
    run: ({ interface: name }, context) => gateway({ ...rootOf(context), interface: name }),
    otherwise: 'none',
  }),
  net_nics: command({
    summary: 'Describe each INTERFACE, or all but loopback',
    options: { all: ['-a|--all', 'Include loopback'], brief: ['-b|--brief', 'Print a table, with a row for each'] },
    operands: '[INTERFACE...]',
    parsing: { position: 'anywhere' },
    statuses: { usage: 1 },
    env: ['SHELLAC_ROOT'],
    run({ all, interface: names }, context) {
      const found = nics({ ...rootOf(context), all, names: names.length > 0 ? names : undefined });
      if (found.length === 0) throw new Error('found no interface');
      return found;
    },
    print: (found, { brief }, context) => (brief ? nicTable(found) : nicBlocks(found, dns(rootOf(context)))),
  }),
  net_next_port: command({
    summary: 'Print the first free port of COUNT from START, on which nothing listens',
    details: 'By default it tries 100 from 9000. Nothing is reserved. If all are taken, the status is 1.',
    operands: '[START [COUNT]]',
    env: ['SHELLAC_ROOT'],
    run({ start, count }, context) {
      const first = start === undefined ? undefined : portNumber(start, 'START');
      const port = nextPort(first, { ...rootOf(context), count: integer(count, 'COUNT', { min: 1 }) });
      if (port === undefined) context.warn('every port in the range is taken');
      return port;
    },
  }),
});
