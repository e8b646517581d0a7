export { decomma, decommaChunks } from './document/decomma.ts';
export { isValid, pretty, validate } from './document/document.ts';
export { type EnvOptions, fromEnv, fromLines, fromPairs, type NameOptions } from './fragment/object.ts';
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
} from './fragment/pair.ts';
export type { Scalar } from './fragment/scalar.ts';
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
} from './fragment/structure.ts';
export { escapeStr, fromDkvp, type KeyValue, sanitise, typeOf, type ValueType } from './fragment/value.ts';
export type { IndentOptions } from './indentation.ts';
export { missingRequirements } from './requirement.ts';
export { type RawNumber, rawNumber } from './writer/raw-number.ts';
export type { JsonValue } from './writer/serialiser.ts';
export { JsonWriter } from './writer/writer.ts';
