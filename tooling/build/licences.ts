import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputAsset, OutputChunk } from 'rolldown';
import { readManifest } from '../workspace.ts';

/** The licences of the third-party packages that went into a bundle, which must travel with it. */
export function licenceNotices(output: readonly (OutputChunk | OutputAsset)[]): string {
  const files = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  const folders = new Set(files.flatMap((file) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...folders]
    .sort()
    .map((folder) => {
      const { name, version, license } = readManifest(folder);
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      if (!file) throw new Error(`Cannot bundle ${name}: it has no licence file`);
      return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
    })
    .join('\n\n');
}
