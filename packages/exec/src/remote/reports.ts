const NEWLINE = 0x0a;

/** Takes out of a stream the lines in which a host's script reports, wherever chunks have cut them. */
export class Reports {
  readonly #mark: Buffer;
  readonly #onReport: (words: string[]) => void;
  readonly #onOutput: (bytes: Buffer) => Buffer[];
  #held: Buffer = Buffer.alloc(0);

  /** `onOutput` is given the rest, in its order among the reports, and gives what is to be passed on. */
  constructor(mark: string, onReport: (words: string[]) => void, onOutput: (bytes: Buffer) => Buffer[]) {
    this.#mark = Buffer.from(`\0${mark} `);
    this.#onReport = onReport;
    this.#onOutput = onOutput;
  }

  filter(chunk: Buffer): Buffer {
    const passed: Buffer[] = [];
    let rest = this.#held.length === 0 ? chunk : Buffer.concat([this.#held, chunk]);
    for (;;) {
      const start = this.#startOfReport(rest);
      const end = rest.indexOf(NEWLINE, start);
      passed.push(...this.#onOutput(rest.subarray(0, start)));
      this.#held = rest.subarray(start);
      if (end === -1) return passed.length === 1 ? (passed[0] as Buffer) : Buffer.concat(passed);
      this.#onReport(rest.toString('latin1', start + this.#mark.length, end).split(' '));
      rest = rest.subarray(end + 1);
    }
  }

  /** Where a mark starts, or what may turn out to be one, or else the end. */
  #startOfReport(bytes: Buffer): number {
    const whole = bytes.indexOf(this.#mark);
    if (whole !== -1) return whole;
    const last = bytes.lastIndexOf(0);
    const mayBe = last !== -1 && bytes.subarray(last).equals(this.#mark.subarray(0, bytes.length - last));
    return mayBe ? last : bytes.length;
  }
}
