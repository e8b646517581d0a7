export { certJoin, certSplit, toDer, toPem } from './bundle.ts';
export {
  type CertDates,
  type CertInfo,
  certDates,
  certDaysLeft,
  certFingerprint,
  certSubject,
  type DaysLeftOptions,
  type ExpiryOptions,
  type FingerprintOptions,
  validateExpiry,
  viewCert,
} from './certificate.ts';
export { decrypt, encrypt } from './cipher.ts';
export { type PasswdHashOptions, passwdHash } from './crypt.ts';
export type { Data } from './data.ts';
export { type DigestOptions, dgst, dgstSign, dgstVerify, type SignOptions } from './digest.ts';
export {
  type EcOptions,
  genKeyEc,
  genKeyRsa,
  type KeyInfo,
  keyStripPassphrase,
  type RsaOptions,
  viewKey,
} from './key.ts';
export { type SshHostKey, type SshScanOptions, sshFingerprint } from './keyscan.ts';
export { type AltNames, formatName, type Name, type NamePart } from './name.ts';
export type { ToolOptions } from './openssl.ts';
export type { KeyOptions } from './password.ts';
export { publicKeyPin } from './pin.ts';
export {
  type CreateP12Options,
  createP12,
  createP12Truststore,
  type P12Contents,
  type P12Listing,
  type P12Options,
  p12ToPem,
  viewP12,
} from './pkcs12.ts';
export { randomInt } from './random.ts';
export {
  type CsrInfo,
  type CsrOptions,
  genCsr,
  type SelfSigned,
  type SelfSignedOptions,
  selfSigned,
  viewCsr,
} from './request.ts';
export { genPasswd, genPhrase, type PasswdOptions, type PhraseOptions } from './secrets.ts';
export { type SshKey, sshKeyFingerprint } from './ssh.ts';
export { type FetchCertOptions, type FetchedCert, fetchCert } from './tls.ts';
export {
  type UuidNamespace,
  type UuidV8Options,
  uuidIsValid,
  uuidMax,
  uuidNil,
  uuidSwitchEndian,
  uuidV3,
  uuidV4,
  uuidV5,
  uuidV8,
} from './uuid.ts';
export { type UuidClockOptions, type UuidV7Options, uuidV1, uuidV6, uuidV7 } from './uuid-clock.ts';
export { type ChainOptions, type ChainVerdict, type MatchOptions, modulusMatch, verifyChain } from './verification.ts';
