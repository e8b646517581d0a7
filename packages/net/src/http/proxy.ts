import { parseEndpoint } from '@shellac/core';
import { parseAddress, respell } from '../address/address.ts';
import { cidrContains } from '../address/cidr.ts';
import { parseUrl } from '../url/url.ts';
import { basicAuthorization } from './target.ts';

/** A server to connect to. */
export interface Peer {
  host: string;
  port: number;
  isSecure: boolean;
}

/** A proxy, and the variable that chose it. */
export interface HttpProxy extends Peer {
  variable: string;
  authorization: string | undefined;
}

/** curl's default. */
const USUAL_PORT = 1080;

/** The proxy for a server, by the variables that curl reads. */
export function proxyFor({ host, isSecure }: Peer): HttpProxy | undefined {
  // A CGI program's HTTP_PROXY is a header of the request that it serves, so anyone can set it.
  const names = [...(isSecure ? ['https_proxy', 'HTTPS_PROXY'] : ['http_proxy']), 'all_proxy', 'ALL_PROXY'];
  const variable = names.find((name) => process.env[name]);
  return variable === undefined || isExempt(host) ? undefined : parseProxy(variable);
}

function isExempt(host: string): boolean {
  const list = (process.env.no_proxy || process.env.NO_PROXY || '').toLowerCase();
  if (list === '*') return true;
  const entries = list.match(/[^\s,]+/g) ?? [];
  if (!parseAddress(host)) return entries.some((entry) => asSuffix(host).endsWith(asSuffix(entry)));
  return entries.some((entry) => respell(entry) === respell(host) || cidrContains(entry, host));
}

/** A name with a dot before it and none after, so that only whole labels match. */
function asSuffix(name: string): string {
  return `.${name.replace(/^\.|\.$/g, '')}`;
}

/** No error shows the value, as it may hold a password. */
function parseProxy(variable: string): HttpProxy {
  const [, written = 'http', rest = ''] =
    /^(?:([a-z][a-z\d+.-]*):\/\/)?(.*)$/is.exec(process.env[variable] ?? '') ?? [];
  const scheme = written.toLowerCase();
  if (scheme !== 'http' && scheme !== 'https') {
    throw new Error(`the proxy in ${variable} must be an http or https one, got ${JSON.stringify(scheme)}`);
  }
  const isSecure = scheme === 'https';
  try {
    const { user, password, host, port = isSecure ? 443 : USUAL_PORT } = parseUrl(rest);
    const authorization = basicAuthorization(user, password);
    return { host: parseEndpoint(host, { port }).host, port, isSecure, variable, authorization };
  } catch {
    throw new Error(`${variable} must be [SCHEME://][USER:PASSWORD@]HOST[:PORT], with any /, ? or # percent-encoded`);
  }
}
