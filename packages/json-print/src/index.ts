export { decomma, decommaChunks } from './decomma.ts';
export { isValid, pretty, validate } from './document.ts';
export type { IndentOptions } from './indentation.ts';
export { type EnvOptions, fromEnv, fromLines, fromPairs, type NameOptions } from './object.ts';
export {
  appendAuto,
  appendBool,
  appendNum,
  appendStr,
  appendValArr,
  auto,
  bool,
  num,
  str,
  timestamp,
  valArr,
} from './pair.ts';
export { type RawNumber, rawNumber } from './raw-number.ts';
export { missingRequirements } from './requirement.ts';
export type { Scalar } from './scalar.ts';
export type { JsonValue } from './serialiser.ts';
export {
  type AppendOptions,
  appendArr,
  appendObj,
  type Comma,
  close,
  closeArr,
  closeObj,
  comma,
  open,
  openArr,
  openObj,
} from './structure.ts';
export { escapeStr, fromDkvp, type KeyValue, sanitise, typeOf, type ValueType } from './value.ts';
export { JsonWriter } from './writer.ts';
