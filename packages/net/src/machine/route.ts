import { addressIn } from './files.ts';

export const ROUTE_TABLE = 'proc/net/route';

interface DefaultRoute {
  interface: string;
  /** A point-to-point link needs none. */
  gateway: string | undefined;
  metric: number;
}

const ZERO = '00000000';

/** The IPv4 default routes in the kernel's table, the preferred one first. */
export function parseDefaultRoutes(table = ''): DefaultRoute[] {
  const routes: DefaultRoute[] = [];
  for (const line of table.split('\n')) {
    const [name = '', destination, via = '', , , , metric, mask] = line.split(/\s+/);
    if (destination !== ZERO || mask !== ZERO) continue;
    if (!/^[\dA-F]{8}$/i.test(via) || !/^-?\d+$/.test(metric ?? '')) {
      throw new Error(`Cannot read a route: it must have a gateway in hex and a metric, got ${JSON.stringify(line)}`);
    }
    // The kernel may print a large metric as negative.
    routes.push({ interface: name, gateway: via === ZERO ? undefined : addressIn(via), metric: Number(metric) >>> 0 });
  }
  return routes.sort((a, b) => a.metric - b.metric);
}

export function gatewayAmong(routes: readonly DefaultRoute[], name: string | undefined): string | undefined {
  return routes.find((route) => route.gateway && route.interface === (name ?? route.interface))?.gateway;
}
