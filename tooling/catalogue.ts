import { readFileSync } from 'node:fs';
import type { Catalogue } from '../packages/cli/src/discovery/catalogue.ts';
import { fromRoot } from './workspace.ts';

/** What the last build recorded of the commands. */
export function readCatalogue(): Catalogue {
  return JSON.parse(readFileSync(fromRoot('packages/cli/dist/catalogue.json'), 'utf8'));
}
