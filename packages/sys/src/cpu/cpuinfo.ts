import type { Root } from '@shellac/core';
import { read } from '../files.ts';
import { IMPLEMENTERS, PARTS } from './arm.ts';

/** The line that introduces a processor: on most architectures, on s390x in two places, and on SPARC. */
const PROCESSOR = /^(?:(?:processor|cpu number)[ \t]*:[ \t]*(\d+)|processor (\d+):|CPU(\d+):[ \t]*online)/gm;

/** A 32-bit ARM kernel gives the instruction set for the model, as in `ARMv7 Processor rev 4 (v7l)`. */
const INSTRUCTION_SET = /^ARMv\d.* rev \d/;

/** `/proc/cpuinfo`, which each architecture writes in a form of its own. It is read once, when first needed. */
export class CpuInfo {
  readonly #options: Root;
  #text: string | undefined;

  constructor(options: Root) {
    this.#options = options;
  }

  get text(): string {
    this.#text ??= read('proc/cpuinfo', this.#options);
    return this.#text;
  }

  /** The lines about each processor, by its number. */
  processors(): Map<number, string> {
    const starts = [...this.text.matchAll(PROCESSOR)];
    // A kernel that is built for one processor may not number it.
    if (starts.length === 0 && this.#value('Processor', 'cpu', 'cpu model')) return new Map([[0, this.text]]);
    return new Map(
      starts.map((start, at) => [
        Number(start[1] ?? start[2] ?? start[3]),
        this.text.slice(start.index, starts[at + 1]?.index),
      ]),
    );
  }

  /** The speed in the name of the model, or else the present one. */
  mhz(): number | undefined {
    const [, speed, prefix] = /(?<![\d.])(\d+(?:\.\d+)?) ?([GM])Hz$/.exec(this.#value('model name') ?? '') ?? [];
    // Moving the point in the text is exact, where multiplying 2.01 by 1000 is not.
    const named = Number(prefix === 'G' ? `${speed}e3` : speed);
    const stated = Number.parseFloat(this.#value('cpu MHz', 'CPU MHz', 'cpu MHz static', 'clock') ?? '');
    const sparcHz = Number.parseInt(this.#value('Cpu\\d+ClkTck') ?? '', 16);
    return named || stated || sparcHz / 1e6 || undefined;
  }

  manufacturer(): string | undefined {
    const code = this.#value('CPU implementer', 'mvendorid');
    // A RISC-V core that has no maker to name gives 0.
    return this.#value('vendor_id', 'vendor') ?? (code && code !== '0x0' ? (IMPLEMENTERS[code] ?? code) : undefined);
  }

  model(): string | undefined {
    const [name, part] = [
      this.#value('model name', 'Model Name', 'cpu model', 'cpu', 'uarch'),
      this.#value('CPU part'),
    ];
    if (name !== undefined && !INSTRUCTION_SET.test(name)) return name;
    const design = PARTS[this.#value('CPU implementer') ?? '']?.[part ?? ''];
    const s390Type = /^processor \d+:.* machine = (\w+)/m.exec(this.text)?.[1];
    return design ?? name ?? part ?? this.#value('Processor') ?? s390Type;
  }

  #value(...keys: string[]): string | undefined {
    for (const key of keys) {
      const value = valueIn(this.text, key);
      if (value !== undefined) return value;
    }
    return undefined;
  }
}

/** The first value of a key. Keys are padded with tabs, and some kernels put no space after the colon. */
export function valueIn(text: string, key: string): string | undefined {
  return new RegExp(`^${key}[ \\t]*:(.*)`, 'm').exec(text)?.[1]?.trim() || undefined;
}
