export { edit } from './edit.ts';
export { formatOf } from './format.ts';
export { parseJson, toJson } from './json/json.ts';
export { lookUp } from './lookup.ts';
export { sourceOf } from './source.ts';
export { toPlain, type Value } from './value.ts';
