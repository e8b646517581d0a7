// What shellac's other packages use of this one. It is no part of the API, and may change in any release.

export { edit } from './edit.ts';
export { formatOf } from './format.ts';
export { parseJson, toJson } from './json/json.ts';
export { lookUp } from './lookup.ts';
export { sourceOf } from './source.ts';
export { toPlain, type Value } from './value.ts';
