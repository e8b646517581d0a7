import type { Root } from '@shellac/core';
import { read, readValue } from './files.ts';

const ARM = '0x41';

const IMPLEMENTERS: Record<string, string> = {
  [ARM]: 'ARM',
  '0x42': 'Broadcom',
  '0x43': 'Cavium',
  '0x46': 'FUJITSU',
  '0x48': 'HiSilicon',
  '0x4e': 'NVIDIA',
  '0x51': 'Qualcomm',
  '0x61': 'Apple',
  '0xc0': 'Ampere',
};

const ARM_PARTS: Record<string, string> = {
  '0xd03': 'Cortex-A53',
  '0xd07': 'Cortex-A57',
  '0xd08': 'Cortex-A72',
  '0xd0b': 'Cortex-A76',
  '0xd0c': 'Neoverse-N1',
  '0xd40': 'Neoverse-V1',
  '0xd49': 'Neoverse-N2',
  '0xd4f': 'Neoverse-V2',
};

/** `/proc/cpuinfo`, read once, with the files in `/sys` that make up for what it lacks on some architectures. */
export class CpuInfo {
  readonly #options: Root;
  readonly #text: string;

  constructor(options: Root) {
    this.#options = options;
    this.#text = read('proc/cpuinfo', options);
  }

  /** The block of text of each processor. */
  processors(): string[] {
    const blocks = this.#text.split(/\n\s*\n/).filter((block) => valueIn(block, 'processor') !== undefined);
    if (blocks.length === 0) throw new Error('Cannot read /proc/cpuinfo: it lists no processor');
    return blocks;
  }

  slots(): number {
    const sockets = this.processors().flatMap(
      (block) => valueIn(block, 'physical id') ?? this.#topology(block, 'physical_package_id') ?? [],
    );
    return new Set(sockets).size || 1;
  }

  /** For each core, how many processors share it. */
  threadsByCore(): number[] {
    const threads = new Map<string | number, number>();
    for (const [at, block] of this.processors().entries()) {
      const [socket, core] = [valueIn(block, 'physical id'), valueIn(block, 'core id')];
      const key = socket && core ? `${socket}/${core}` : (this.#topology(block, 'thread_siblings_list') ?? at);
      threads.set(key, (threads.get(key) ?? 0) + 1);
    }
    return [...threads.values()];
  }

  cores(): number {
    return Math.ceil(this.threadsByCore().length / this.slots());
  }

  threads(): number {
    return Math.max(...this.threadsByCore());
  }

  mhz(): number | undefined {
    const khz = Number(readValue('sys/devices/system/cpu/cpu0/cpufreq/cpuinfo_max_freq', this.#options));
    const [, speed, prefix] =
      /(?<![\d.])(\d+(?:\.\d+)?) ?([GM])Hz$/.exec(valueIn(this.#text, 'model name') ?? '') ?? [];
    // Moving the point in the text is exact, where multiplying 2.01 by 1000 is not.
    const named = Number(prefix === 'G' ? `${speed}e3` : speed);
    return Math.floor(khz / 1000 || named || Number(valueIn(this.#text, 'cpu MHz'))) || undefined;
  }

  manufacturer(): string | undefined {
    const code = valueIn(this.#text, 'CPU implementer');
    return valueIn(this.#text, 'vendor_id') ?? (code && (IMPLEMENTERS[code] ?? code));
  }

  model(): string | undefined {
    const part = valueIn(this.#text, 'CPU part');
    const named = valueIn(this.#text, 'CPU implementer') === ARM ? ARM_PARTS[part ?? ''] : undefined;
    return valueIn(this.#text, 'model name') ?? named ?? part;
  }

  #topology(block: string, file: string): string | undefined {
    return readValue(`sys/devices/system/cpu/cpu${valueIn(block, 'processor')}/topology/${file}`, this.#options);
  }
}

/** The first value of a key. Keys are padded with tabs, and some kernels put no space after the colon. */
export function valueIn(text: string, key: string): string | undefined {
  return new RegExp(`^${key}[ \\t]*:(.*)`, 'm').exec(text)?.[1]?.trim() || undefined;
}
