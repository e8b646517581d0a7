import { formatEndpoint } from '@shellac/core/internal';
import { connections, type InterfaceIo, type InterfaceIoRates, io, ioRates } from '@shellac/net';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { intervalOf, TOTALS_OR_RATES } from '../../shapes/interval.ts';
import { rootOf } from '../../shapes/root.ts';
import { size, tableOf } from '../../shapes/table.ts';
import { section } from './conventions.ts';

const READS = { env: ['SHELLAC_ROOT'], statuses: { invalid: 2 } } as const;

function totals(interfaces: InterfaceIo[]): string {
  return tableOf(interfaces, {
    INTERFACE: (each) => each.interface,
    '>RECEIVED': ({ receivedBytes }) => size(receivedBytes),
    '>SENT': ({ sentBytes }) => size(sentBytes),
    '>PACKETS IN': ({ receivedPackets }) => receivedPackets,
    '>OUT': ({ sentPackets }) => sentPackets,
    '>ERRORS': ({ errors }) => errors,
    '>DROPPED': ({ dropped }) => dropped,
  });
}

function rates(interfaces: InterfaceIoRates[]): string {
  return tableOf(interfaces, {
    INTERFACE: (each) => each.interface,
    '>RECEIVED/S': ({ receivedBytesPerSecond }) => size(receivedBytesPerSecond),
    '>SENT/S': ({ sentBytesPerSecond }) => size(sentBytesPerSecond),
    '>PACKETS IN/S': ({ receivedPacketsPerSecond }) => receivedPacketsPerSecond.toFixed(1),
    '>OUT/S': ({ sentPacketsPerSecond }) => sentPacketsPerSecond.toFixed(1),
    '>ERRORS/S': ({ errorsPerSecond }) => errorsPerSecond.toFixed(1),
    '>DROPPED/S': ({ droppedPerSecond }) => droppedPerSecond.toFixed(1),
  });
}

function endpoint(address: string | undefined, port: number | undefined): string | undefined {
  return address === undefined || port === undefined ? undefined : formatEndpoint(address, port);
}

export default section([], {
  net_io: command({
    ...READS,
    summary: 'Print what each network interface has received and sent',
    details: TOTALS_OR_RATES,
    operands: '[SECONDS]',
    run: async ({ seconds }, context): Promise<InterfaceIo[] | InterfaceIoRates[]> =>
      seconds === undefined ? io(rootOf(context)) : ioRates(intervalOf(seconds, context)),
    print: (all, { seconds }) =>
      seconds === undefined ? totals(all as InterfaceIo[]) : rates(all as InterfaceIoRates[]),
  }),
  net_connections: command({
    ...READS,
    summary: 'List the TCP and UDP sockets, with the process that holds each',
    details: 'Only root is shown the processes of other users.',
    options: {
      listening: ['-l|--listening', 'Only those that wait for connections or datagrams'],
      port: ['-p|--port N', 'Only those that have this port, at either end'],
    },
    run: ({ listening, port }, context) =>
      connections({
        ...rootOf(context),
        listening: listening || undefined,
        port: integer(port, 'N', { min: 0, max: 65_535 }),
      }),
    print: (all) =>
      tableOf(all, {
        PROTOCOL: ({ protocol }) => protocol,
        LOCAL: ({ localAddress, localPort }) => endpoint(localAddress, localPort),
        REMOTE: ({ remoteAddress, remotePort }) => endpoint(remoteAddress, remotePort),
        STATE: ({ state }) => state,
        '>PID': ({ pid }) => pid,
      }),
  }),
});
