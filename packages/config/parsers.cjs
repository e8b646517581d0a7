// CommonJS, because only `require` loads a module both on demand and synchronously, in a way that bundlers can follow.

let json;

exports.jsonParser = () => {
  try {
    json ??= require('jsonc-parser');
  } catch {
    // In a bundle its main build cannot find its parts, and at a second try is empty. This one works only there.
    json = require('jsonc-parser/lib/esm/main.js');
  }
  return json;
};

exports.tomlParser = () => require('toml-eslint-parser');

exports.yamlParser = () => {
  if ('require' in globalThis) return require('yaml');
  // It requires modules of Node's, which in an ES module that esbuild has bundled takes a global.
  globalThis.require = process.getBuiltinModule;
  try {
    return require('yaml');
  } finally {
    delete globalThis.require;
  }
};
