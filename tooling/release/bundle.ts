// Writes bundle/, which is what an install from the repository's git URL gets.
import { fromRoot } from '../workspace.ts';
import { writeWhole } from './whole.ts';

await writeWhole(fromRoot('bundle'));
