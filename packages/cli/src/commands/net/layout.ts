import type { Family, Nic } from '@shellac/net';

const LABEL_WIDTH = 12;
const VALUE_INDENT = 16;
const COLUMN_WIDTHS = [16, 8, 20, 26];
const RULE_WIDTH = 80;

export function hyphenated(mac: string): string {
  return mac.replaceAll(':', '-');
}

export function nicBlocks(nics: readonly Nic[], servers: readonly string[]): string {
  return `${nics.map((nic) => `\nInterface : ${nic.name} (index ${nic.index})\n${fields(nic, servers)}`).join('')}\n`;
}

export function nicTable(nics: readonly Nic[]): string[] {
  const rows = nics.map((nic) => {
    const [first = '-', ...more] = blocksOf(nic, 4);
    const ipv4 = more.length > 0 ? `${first} (+${more.length} more)` : first;
    return row([nic.name, nic.state.toUpperCase(), hyphenated(nic.mac ?? '-'), ipv4, String(nic.speedMbps ?? '-')]);
  });
  return [row(['NAME', 'STATE', 'MAC', 'IPv4', 'SPEED']), `${'-'.repeat(RULE_WIDTH)}\n`, ...rows];
}

function fields(nic: Nic, servers: readonly string[]): string {
  const nextLine = `\n${' '.repeat(VALUE_INDENT)}`;
  return Object.entries({
    State: nic.state.toUpperCase(),
    Type: nic.type,
    MAC: nic.mac && hyphenated(nic.mac),
    MTU: String(nic.mtu),
    Speed: nic.speedMbps && `${nic.speedMbps} Mb/s${nic.duplex ? ` (${nic.duplex} duplex)` : ''}`,
    IPv4: blocksOf(nic, 4).join(nextLine),
    IPv6: blocksOf(nic, 6).join(nextLine),
    Gateway: nic.gateway ?? 'none',
    DNS: servers.length > 0 && `${servers.join(', ')} (global)`,
  })
    .map(([label, value]) => `  ${label.padEnd(LABEL_WIDTH)}: ${value || '-'}\n`)
    .join('');
}

function blocksOf({ addresses }: Nic, family: Family): string[] {
  return addresses.filter((each) => each.family === family).map(({ address, prefix }) => `${address}/${prefix}`);
}

function row(cells: readonly string[]): string {
  return `${cells.map((cell, at) => cell.padEnd(COLUMN_WIDTHS[at] ?? 0)).join(' ')}\n`;
}
