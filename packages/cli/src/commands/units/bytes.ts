import { bytesToHuman, humanToBytes } from '@shellac/units';
import { command } from '../../command/declaration.ts';
import { bigInteger } from '../../shapes/decimal.ts';
import { eachValue, VALUES_STDIN } from '../../shapes/value.ts';
import { section } from './conventions.ts';

const shared = {
  statuses: { missing: 2 },
  options: { system: [{ '--iec': 'iec', '--si': 'si' }, 'Use KiB for 1024 bytes, or kB for 1000'] },
  stdin: VALUES_STDIN,
} as const;

export default section(['units/bytes_to_human'], {
  bytes_to_human: command({
    summary: 'Print BYTES in the largest unit that it fills, cut to two decimals',
    details: 'By default a KB is 1024 bytes.',
    aliases: ['units_bytes_to_human'],
    ...shared,
    operands: '[BYTES]',
    run: ({ bytes, system }, context) =>
      eachValue(bytes, 'BYTES', context, (word) => bytesToHuman(bigInteger(word, 'BYTES'), { system })),
  }),
  human_to_bytes: command({
    summary: 'Print a SIZE such as 512Mi or 1.5 GB in bytes',
    details: 'A unit steps by 1024, unless it has no i and --si is given.',
    aliases: ['units_human_to_bytes'],
    ...shared,
    operands: '[SIZE...]',
    run: ({ size, system }, context) =>
      eachValue(size.length > 0 ? size.join(' ') : undefined, 'SIZE', context, (text) =>
        humanToBytes(text, { system }),
      ),
  }),
});
