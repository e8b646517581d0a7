import type { Root } from '@shellac/core';
import { readValue, unlessForbidden } from '../files.ts';
import { CpuInfo, valueIn } from './cpuinfo.ts';

const FOLDER = 'sys/devices/system/cpu';

/** Far more than any kernel can be built for. */
const MAX_PROCESSORS = 2 ** 16;

/** The processors that are online and how they are laid out: from `/sys`, and failing that from `/proc/cpuinfo`. */
export class Topology {
  readonly info: CpuInfo;
  readonly #options: Root;
  #described: Map<number, string> | undefined;
  #threadsInRow: number | undefined;

  constructor(options: Root) {
    this.#options = options;
    this.info = new CpuInfo(options);
  }

  online(): number[] {
    const list = this.#file('online');
    const ids = list === undefined ? [...this.#lines.keys()] : list.split(',').flatMap(numbersIn);
    if (ids.length === 0) throw new Error('Cannot read /proc/cpuinfo: it lists no processor');
    return ids;
  }

  /** A kernel may call each cluster of a big.LITTLE chip a package, so sockets are counted for one design at a time. */
  slots(): number {
    return Math.max(...this.#byDesign().map((ids) => groups(ids, (id) => this.#socket(id)).length));
  }

  /** For each core, how many processors share it. */
  threadsByCore(): number[] {
    return groups(this.online(), (id) => this.#core(id)).map((ids) => ids.length);
  }

  cores(): number {
    return Math.ceil(this.threadsByCore().length / this.slots());
  }

  threads(): number {
    return Math.max(...this.threadsByCore());
  }

  /** Of several designs it is that of the first, which is also the one that names the model. */
  mhz(): number | undefined {
    const [ids = []] = this.#byDesign();
    const khz = Math.max(...ids.map((id) => Number(this.#file(`cpu${id}/cpufreq/cpuinfo_max_freq`)) || 0));
    return Math.floor(khz / 1000 || (this.info.mhz() ?? 0)) || undefined;
  }

  get #lines(): Map<number, string> {
    this.#described ??= this.info.processors();
    return this.#described;
  }

  #byDesign(): number[][] {
    // Older kernels give the part once, after the last processor.
    const first = valueIn(this.info.text, 'CPU part');
    return groups(this.online(), (id) => this.#value(id, 'CPU part') ?? first);
  }

  /** Siblings come before ids, which are -1 on POWER and SPARC, and repeat in each book and drawer on s390x. */
  #socket(id: number): string {
    return (
      this.#siblings(id, 'core') ??
      this.#file(`cpu${id}/topology/physical_package_id`) ??
      ['drawer id', 'book id', '(?:physical id|package)'].map((key) => this.#value(id, key)).join('/')
    );
  }

  #core(id: number): string {
    return this.#siblings(id, 'thread') ?? `${this.#socket(id)}/${this.#coreId(id)}`;
  }

  #coreId(id: number): string | number {
    // The ids repeat on each die of an Opteron, whose counts show that no core is shared.
    const cores = this.#value(id, 'cpu cores');
    if (cores !== undefined && cores === this.#value(id, 'siblings')) return id;
    // An older s390x gives no ids, but numbers the threads of a core in a row.
    this.#threadsInRow ??= Number(valueIn(this.info.text, 'max thread id')) + 1 || 1;
    return this.#value(id, 'core(?: id)?') ?? Math.floor(id / this.#threadsInRow);
  }

  /** Every kernel has the mask, which is all zeros if it does not know. */
  #siblings(id: number, level: 'core' | 'thread'): string | undefined {
    const name = `cpu${id}/topology/${level}_siblings`;
    const mask = this.#file(name) ?? '';
    return /[^0,]/.test(mask) ? mask : this.#file(`${name}_list`);
  }

  /** A sandbox may forbid these, and still allow `/proc/cpuinfo`. */
  #file(name: string): string | undefined {
    return unlessForbidden(() => readValue(`${FOLDER}/${name}`, this.#options));
  }

  #value(id: number, key: string): string | undefined {
    return valueIn(this.#lines.get(id) ?? '', key);
  }
}

function numbersIn(range: string): number[] {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(range) ?? [];
  const length = Number(last) - Number(first) + 1;
  if (length > 0 && length <= MAX_PROCESSORS) return Array.from({ length }, (_, at) => Number(first) + at);
  throw new Error(`Cannot read /${FOLDER}/online: it must list ranges of processors, got ${JSON.stringify(range)}`);
}

function groups(ids: readonly number[], keyOf: (id: number) => string | undefined): number[][] {
  const byKey = new Map<string | undefined, number[]>();
  for (const id of ids) {
    const key = keyOf(id);
    if (!byKey.get(key)?.push(id)) byKey.set(key, [id]);
  }
  return [...byKey.values()];
}
