export type { Data } from './data.ts';
export { randomInt } from './random.ts';
export { genPasswd, genPhrase, type PasswdOptions, type PhraseOptions } from './secrets.ts';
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
