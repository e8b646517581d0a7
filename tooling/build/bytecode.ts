import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { asFunction, BYTECODE, runtimeName } from '../../packages/cli/src/bytecode.ts';

/** Compiles every function of the bundles in a folder, for `loader.ts` of the command. */
export function writeBytecode(folder: string): void {
  mkdirSync(`${folder}/${BYTECODE}`);
  writeFileSync(`${folder}/${BYTECODE}/${runtimeName()}`, '');
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.cjs'))) {
    setFlagsFromString('--no-lazy');
    const script = new Script(asFunction(readFileSync(`${folder}/${name}`, 'utf8')), { filename: name });
    // V8 refuses bytecode that was saved under other flags than it has then.
    setFlagsFromString('--lazy');
    writeFileSync(`${folder}/${BYTECODE}/${name}`, script.createCachedData());
  }
}
