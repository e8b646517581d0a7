export type { Family } from './address.ts';
export type { NetOptions } from './call.ts';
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
} from './cidr.ts';
export { type Connection, type ConnectionsOptions, connections } from './connections.ts';
export { dns } from './dns.ts';
export { type Download, type DownloadOptions, type DownloadProgress, download } from './download.ts';
export type { HttpHeaders } from './headers.ts';
export { gateway, type InterfaceOptions, type IpOptions, ip, mac } from './interface.ts';
export type { InterfaceAddress } from './link.ts';
export { type Nic, type NicsOptions, nics } from './nics.ts';
export { type QueryParameters, urlBuildQuery, urlDecode, urlEncode, urlParam, urlParseQuery } from './parameters.ts';
export { type NextPortOptions, nextPort } from './port.ts';
export {
  type ProbeInternetOptions,
  type ProbeWaitOptions,
  probeInternet,
  probeWait,
  type QueryPortOptions,
  queryPort,
} from './probe.ts';
export {
  type IpInfo,
  type QueryHttpCodeOptions,
  type QueryIpinfoOptions,
  type QueryIpOptions,
  queryHttpCode,
  queryIp,
  queryIpinfo,
} from './query.ts';
export { type HttpOptions, type QueryHttpOptions, queryHttp } from './request.ts';
export { type DnsResolveOptions, dnsResolve } from './resolver.ts';
export { HttpError, type HttpResponse } from './response.ts';
export type { SocketState } from './sockets.ts';
export { type HttpCategory, type HttpStatus, httpCodeExplain, httpCodes } from './status.ts';
export { type InterfaceIo, type InterfaceIoRates, io, ioRates } from './traffic.ts';
export { parseUrl, type UrlParts } from './url.ts';
export { type ValidateOptions, validate } from './validate.ts';
export { type Announcement, type QueryAsnOptions, queryAsnAttr, queryAsnLines } from './whois.ts';
