export type { Family } from './address/address.ts';
export {
  broadcastAddress,
  type Cidr,
  cidrContains,
  cidrToMask,
  maskToCidr,
  networkAddress,
  parseCidr,
  type SubnetSizeOptions,
  subnetSize,
} from './address/cidr.ts';
export { type ValidateOptions, validate } from './address/validate.ts';
export type { NetOptions } from './call.ts';
export { type Download, type DownloadOptions, type DownloadProgress, download } from './http/download.ts';
export type { HttpHeaders } from './http/headers.ts';
export { type HttpOptions, type QueryHttpOptions, queryHttp } from './http/request.ts';
export { HttpError, type HttpResponse } from './http/response.ts';
export { type HttpCategory, type HttpStatus, httpCodeExplain, httpCodes } from './http/status.ts';
export { type ConnectionsOptions, connections } from './machine/connections.ts';
export { dns } from './machine/dns.ts';
export { gateway, type InterfaceOptions, type IpOptions, ip, mac } from './machine/interface.ts';
export type { InterfaceAddress } from './machine/link.ts';
export { type Nic, type NicsOptions, nics } from './machine/nics.ts';
export { type NextPortOptions, nextPort } from './machine/port.ts';
export type { Connection, SocketState } from './machine/sockets.ts';
export { type InterfaceIo, type InterfaceIoRates, io, ioRates } from './machine/traffic.ts';
export {
  type ProbeInternetOptions,
  type ProbeWaitOptions,
  probeInternet,
  probeWait,
  type QueryPortOptions,
  queryPort,
} from './remote/probe.ts';
export {
  type IpInfo,
  type QueryHttpCodeOptions,
  type QueryIpinfoOptions,
  type QueryIpOptions,
  queryHttpCode,
  queryIp,
  queryIpinfo,
} from './remote/query.ts';
export { type DnsResolveOptions, dnsResolve } from './remote/resolver.ts';
export { type Announcement, type QueryAsnOptions, queryAsnAttr, queryAsnLines } from './remote/whois.ts';
export {
  type QueryParameters,
  urlBuildQuery,
  urlDecode,
  urlEncode,
  urlParam,
  urlParseQuery,
} from './url/parameters.ts';
export { parseUrl, type UrlParts } from './url/url.ts';
