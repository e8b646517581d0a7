// What the build puts in the bundle that stands for every import of Sucrase.
export { transform } from 'sucrase/dist/esm/index.js';
export { parse } from 'sucrase/dist/esm/parser/index.js';
