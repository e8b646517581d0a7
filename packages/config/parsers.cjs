// CommonJS, because only `require` loads a module both on demand and synchronously, in a way that bundlers can follow.

exports.jsonParser = () => {
  try {
    return require('jsonc-parser');
  } catch {
    // Its main build cannot find its parts in a bundle, and this one works only there.
    return require('jsonc-parser/lib/esm/main.js');
  }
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
