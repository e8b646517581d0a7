// Embeds the shell scripts of the speedrun kit in a module that is not committed. Whatever reads the sources of that
// package runs or imports this file first.
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { fromRoot } from '../workspace.ts';

const FOLDER = fromRoot('packages/speedrun-editor/src/kit');
const MODULE = `${FOLDER}.generated.ts`;

/** Each script must stand alone, so the parts that it sources are copied into it. */
function expand(file: string): string {
  return readFileSync(`${FOLDER}/${file}`, 'utf8').replace(/^\. \.\/(.+)\n/gm, (_, part) => `\n${expand(part)}`);
}

const files = readdirSync(FOLDER).filter((file) => file.endsWith('.sh'));
const scripts = Object.fromEntries(files.sort().map((file) => [file.slice(0, -'.sh'.length), expand(file)]));
const source = `// Made from kit/ by tooling/build/kit.ts.\nexport const SCRIPTS = ${JSON.stringify(scripts, null, 2)};\n`;

if (!existsSync(MODULE) || readFileSync(MODULE, 'utf8') !== source) {
  // Builds run side by side, and none may see half of the file.
  writeFileSync(`${MODULE}.${process.pid}`, source);
  renameSync(`${MODULE}.${process.pid}`, MODULE);
}
