// Embeds what is not written in TypeScript in modules that are not committed. Whatever reads the sources of those
// packages runs or imports this file first.
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import wabt from 'wabt';
import { fromRoot } from '../workspace.ts';

const KIT = fromRoot('packages/speedrun-editor/src/kit');
const VECTOR = fromRoot('packages/line/src/vector/vector.wat');

/** Each script of the speedrun kit must stand alone, so the parts that it sources are copied into it. */
function expand(file: string): string {
  return readFileSync(`${KIT}/${file}`, 'utf8').replace(/^\. \.\/(.+)\n/gm, (_, part) => `\n${expand(part)}`);
}

async function assemble(file: string): Promise<string> {
  const module = (await wabt()).parseWat(file, readFileSync(file, 'utf8'));
  module.validate();
  return Buffer.from(module.toBinary({}).buffer).toString('base64');
}

function embed(from: string, name: string, value: unknown): void {
  const file = `${from.replace(/\.wat$/, '')}.generated.ts`;
  const source = `// Made from ${basename(from)} by tooling/build/generated.ts.\nexport const ${name} = ${JSON.stringify(value, null, 2)};\n`;
  if (existsSync(file) && readFileSync(file, 'utf8') === source) return;
  // Builds run side by side, and none may see half of the file.
  writeFileSync(`${file}.${process.pid}`, source);
  renameSync(`${file}.${process.pid}`, file);
}

const scripts = readdirSync(KIT).filter((file) => file.endsWith('.sh'));
embed(KIT, 'SCRIPTS', Object.fromEntries(scripts.sort().map((file) => [basename(file, '.sh'), expand(file)])));
embed(VECTOR, 'VECTOR', await assemble(VECTOR));
