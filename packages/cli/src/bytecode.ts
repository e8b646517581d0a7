// What the build, which compiles the bundles, and `loader.ts` must agree on.

/** The folder, beside the bundles, that has each one's bytecode under its name. */
export const BYTECODE = 'bytecode';

/** The name of an empty file there, which tells the Node that it is for. */
export function runtimeName(): string {
  return `${process.version}-${process.versions.v8}-${process.arch}`;
}

export function asFunction(source: string): string {
  return `(function (exports, require, module, __dirname) {${source}\n})`;
}
