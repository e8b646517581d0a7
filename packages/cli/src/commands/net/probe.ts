import { probeInternet, probeWait, queryPort } from '@shellac/net';
import { command } from '../../command/declaration.ts';
import { endpointOf, portNumber, timeLimit } from '../../shapes/network.ts';
import { networkSection } from './conventions.ts';

// Status 1 means that the port is closed.
const statuses = { invalid: 2 };

export default networkSection(['net/probe'], {
  net_probe_tcp: command({
    summary: 'Test whether a TCP port opens within SECONDS, by default 5',
    operands: 'HOST [PORT [SECONDS]]',
    usage: ['HOST PORT [SECONDS]', 'HOST:PORT'],
    statuses,
    run(args, context) {
      const { host, port } = endpointOf(args.host, args.port);
      return queryPort(host, port, { timeoutMs: 5000, ...timeLimit(context, args.seconds) });
    },
  }),
  net_probe_wait: command({
    summary: 'Wait until PORT of HOST, by default 22, is open',
    details: 'HOST may end in :PORT. It tries every second. After SECONDS, by default 30, the status is 1.',
    operands: 'HOST [PORT [SECONDS]]',
    statuses,
    run(args, context) {
      const { host, port } = endpointOf(args.host, args.port, 22);
      return probeWait(host, port, timeLimit(context, args.seconds));
    },
  }),
  net_probe_internet: command({
    summary: 'Test whether the internet can be reached',
    details: 'It gives a TCP port 1 s to open. HOST and PORT default to SHELLAC_PROBE_TARGET, or else 8.8.8.8:53.',
    operands: '[HOST [PORT]]',
    statuses,
    env: ['SHELLAC_PROBE_TARGET'],
    run: ({ host, port }, context) =>
      probeInternet({ ...timeLimit(context), host, port: port === undefined ? undefined : portNumber(port) }),
  }),
});
