export { decrypt, encrypt } from './cipher.ts';
export { type PasswdHashOptions, passwdHash } from './crypt.ts';
export type { Data } from './data.ts';
export { type DigestOptions, dgst, dgstSign, dgstVerify, type SignOptions } from './digest.ts';
export type { KeyOptions } from './password.ts';
export { certJoin, certSplit, toDer, toPem } from './pki/bundle.ts';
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
} from './pki/certificate.ts';
export {
  type EcOptions,
  genKeyEc,
  genKeyRsa,
  type KeyInfo,
  keyStripPassphrase,
  type RsaOptions,
  viewKey,
} from './pki/key.ts';
export { type AltNames, formatName, type Name, type NamePart } from './pki/name.ts';
export { publicKeyPin } from './pki/pin.ts';
export {
  type CreateP12Options,
  createP12,
  createP12Truststore,
  type P12Contents,
  type P12Listing,
  type P12Options,
  p12ToPem,
  viewP12,
} from './pki/pkcs12.ts';
export {
  type CsrInfo,
  type CsrOptions,
  genCsr,
  type SelfSigned,
  type SelfSignedOptions,
  selfSigned,
  viewCsr,
} from './pki/request.ts';
export { type FetchCertOptions, type FetchedCert, fetchCert } from './pki/tls.ts';
export {
  type ChainOptions,
  type ChainVerdict,
  type MatchOptions,
  modulusMatch,
  verifyChain,
} from './pki/verification.ts';
export { randomInt } from './random/random.ts';
export { genPasswd, genPhrase, type PasswdOptions, type PhraseOptions } from './random/secrets.ts';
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
} from './random/uuid.ts';
export { type UuidClockOptions, type UuidV7Options, uuidV1, uuidV6, uuidV7 } from './random/uuid-clock.ts';
export { type SshKey, sshKeyFingerprint } from './ssh/key.ts';
export { type SshHostKey, type SshScanOptions, sshFingerprint } from './ssh/keyscan.ts';
export type { ToolOptions } from './tool.ts';
