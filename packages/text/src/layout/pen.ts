import { RESET } from '../style/style.ts';
import { sequencesIn } from './escape.ts';

const END_LINK = '\x1b]8;;\x1b\\';

/** A gradient never resets its styles, and must not make each row longer than the last. */
const MAX_STYLES = 32;

/** Follows the styles and the link that are in force from row to row, so that they can be kept off a border. */
export class Pen {
  readonly #styles = new Set<string>();
  #link = '';

  /** The next row, made to open with what earlier rows left in force, and to leave nothing in force itself. */
  confine(row: string): string {
    const opening = [...this.#styles].join('') + this.#link;
    for (const sequence of sequencesIn(row)) this.#follow(sequence);
    return opening + row + (this.#link && END_LINK) + (this.#styles.size > 0 ? RESET : '');
  }

  #follow(sequence: string): void {
    const link = /^\x1b\]8;[^;]*;([^\x07\x1b]?)/.exec(sequence);
    if (link) this.#link = link[1] ? sequence : '';
    if (!/^\x1b\[[\d:;]*m$/.test(sequence)) return;
    if (/^\x1b\[0*[;m]/.test(sequence)) this.#styles.clear();
    if (/^\x1b\[0*m/.test(sequence)) return;
    this.#styles.delete(sequence);
    this.#styles.add(sequence);
    const [oldest = ''] = this.#styles;
    if (this.#styles.size > MAX_STYLES) this.#styles.delete(oldest);
  }
}
