import {
  type Announcement,
  dnsResolve,
  queryAsnAttr,
  queryAsnLines,
  queryHttpCode,
  queryIp,
  queryIpinfo,
  queryPort,
} from '@shellac/net';
import { command } from '../../command/declaration.ts';
import { withStatus } from '../../command/failure.ts';
import { integer } from '../../command/operand.ts';
import { failIfEmpty } from '../../shapes/list.ts';
import { endpointOf, timeLimit } from '../../shapes/network.ts';
import { FAMILY, HTTP_ENV, networkSection } from './conventions.ts';

function asNumber(word: string): number {
  return withStatus(2, () => integer(word.replace(/^AS(?=\d+$)/i, ''), 'ASN', { min: 0, max: 2 ** 32 - 1 }));
}

export default networkSection(['net/query', 'net/dns'], {
  net_query_ip: command({
    summary: 'Print the address that this host has on the internet',
    details: 'It asks SHELLAC_IP_URL, or else https://ifconfig.io/ip.',
    options: FAMILY,
    env: ['SHELLAC_IP_URL', ...HTTP_ENV],
    run: ({ family }, context) => queryIp({ ...timeLimit(context), family }),
  }),
  net_query_ipinfo: command({
    summary: 'Print what ipinfo.io knows of ADDRESS, or of this host, as JSON',
    details: 'It needs a token in IPINFO_TOKEN.',
    options: { brief: ['-b|--brief', 'Print only the address and its country'] },
    operands: '[ADDRESS]',
    env: ['IPINFO_TOKEN', 'SHELLAC_IPINFO_URL', ...HTTP_ENV],
    run: ({ address }, context) => queryIpinfo(address, timeLimit(context)),
    print: (info, { brief }) => `${brief ? `${info.ip}: ${info.country ?? '-'}` : JSON.stringify(info, null, 2)}\n`,
  }),
  net_query_http_code: command({
    summary: 'Print the status code of a GET of URL, with no newline',
    details: 'Any code is a success. If no response comes it prints 000, and the status is 1.',
    options: { follow: ['-L', 'Follow redirects'] },
    operands: 'URL',
    env: HTTP_ENV,
    run: ({ url, follow }, context) =>
      queryHttpCode(url, { ...timeLimit(context), follow }).catch((error) => {
        context.warn(error);
        return undefined;
      }),
    print: (code) => String(code ?? '000'),
  }),
  net_query_port: command({
    summary: 'Test whether PORT of HOST, by default 22, is open',
    details: 'HOST may end in :PORT. It waits 1 s. A UDP port counts as open unless a refusal comes back.',
    aliases: ['net_probe_port'],
    operands: 'HOST [PORT [PROTOCOL=tcp|udp]]',
    statuses: { invalid: 2 },
    run(args, context) {
      const { host, port } = endpointOf(args.host, args.port, 22);
      return queryPort(host, port, { ...timeLimit(context), protocol: args.protocol });
    },
  }),
  net_query_asn_attr: command({
    summary: 'Print the IPv4 prefixes that each autonomous system announces',
    details: 'ASN is 64500 or AS64500. It asks SHELLAC_WHOIS_SERVER, or else riswhois.ripe.net.',
    operands: 'ASN...',
    env: ['SHELLAC_WHOIS_SERVER'],
    async run({ asn: words }, context) {
      const query = context.json ? queryAsnAttr : queryAsnLines;
      const replies: (Announcement | string)[][] = [];
      for (const asn of words.map(asNumber)) replies.push(await query(asn, timeLimit(context)));
      return replies.flat();
    },
  }),
  net_dns_resolve: command({
    summary: 'Print the addresses of NAME, or the names of ADDRESS, from DNS',
    details: "It asks SHELLAC_DNS_SERVER, or else the system's servers, for 5 s. With no record, the status is 1.",
    options: FAMILY,
    operands: 'NAME|ADDRESS',
    statuses: { missing: 1 },
    env: ['SHELLAC_DNS_SERVER'],
    run: ({ name, family }, context) => dnsResolve(name, { ...timeLimit(context), family }),
    status: failIfEmpty,
  }),
});
