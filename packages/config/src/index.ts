export { type EditOptions, remove, set } from './edit.ts';
export type { Format } from './format.ts';
export type { Key } from './key.ts';
export { get, type ReadOptions, read } from './lookup.ts';
