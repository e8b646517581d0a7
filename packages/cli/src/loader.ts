// How each of the command's programs starts. The build copies this to `NAME.cjs`, which runs `NAME.program.cjs`.
//
// Compiling takes a third of a short command's own time, so the build keeps V8's bytecode for each bundle. That serves
// only the Node that made it. Any other, and a package from the registry, which has none, compiles as usual.
import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { asFunction, BYTECODE, runtimeName } from './bytecode.ts';

const loaded = new Map<string, { exports: object }>();

function load(id: string): unknown {
  if (!id.endsWith('.cjs')) return require(id);
  let module = loaded.get(id);
  if (!module) {
    module = { exports: {} };
    loaded.set(id, module);
    const filename = `${__dirname}${id.slice(1)}`;
    const cachedData = readFileSync(`${__dirname}/${BYTECODE}${id.slice(1)}`);
    const script = new Script(asFunction(readFileSync(filename, 'utf8')), { filename, cachedData });
    script.runInThisContext()(module.exports, load, module, __dirname);
  }
  return module.exports;
}

const program = `.${__filename.slice(__dirname.length, -'.cjs'.length)}.program.cjs`;
const isCompiled = existsSync(`${__dirname}/${BYTECODE}/${runtimeName()}`);
module.exports = (isCompiled ? load : require)(program);
