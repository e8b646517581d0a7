import { statSync } from 'node:fs';
import { isReadable, toBytes } from '@shellac/path';
import type { Shell } from '../bash/shell.ts';
import { messageOf } from '../command/failure.ts';
import { fileSource } from './descriptor.ts';
import type { Host } from './host.ts';
import { Input, type Source } from './input.ts';
import { Output } from './output.ts';

/** All that a command may use of the world outside it. */
export class Context {
  /** The name by which the command was called. */
  readonly name: string;
  /** Whether the result is going to be printed as JSON. */
  readonly json: boolean;
  readonly env: Host['env'];
  readonly stdin: Input;
  readonly stdout: Output;
  readonly stderr: Output;
  /** The calling shell, when the command was called as a bash function and is not `standalone`. */
  readonly shell: Shell | undefined;
  readonly #leave: Host['leave'];
  /** When not 0, the status to end with, whatever the result is. */
  status = 0;

  constructor(name: string, json: boolean, host: Host) {
    this.name = name;
    this.json = json;
    this.env = host.env;
    this.shell = host.shell;
    this.#leave = host.leave;
    this.stdout = new Output(host.stdout);
    this.stderr = new Output(host.stderr);
    this.stdin = this.#input(host.stdin);
  }

  /**
   * What `standalone` declares, for a command that needs a process of its own only at times, or needs its `shell` too.
   * The command may be run again from its start, so this comes before it prints or changes anything.
   */
  standAlone(): void {
    this.#leave?.();
  }

  /** The content of a FILE operand: stdin when that is left out or is `-`. The file is opened by the first read. */
  open(file: string | undefined): Input {
    return file === undefined || file === '-' ? this.stdin : this.#input(fileSource(file));
  }

  /** For an operand that is either text or a file: its content, if it names something readable but a directory. */
  openIfFile(word: string): Input | undefined {
    return isReadable(word) && !statSync(toBytes(word)).isDirectory() ? this.#input(fileSource(word)) : undefined;
  }

  /** Writes `NAME: message` on stderr, after whatever has been printed so far. */
  warn(problem: unknown): void {
    const stack = this.env.DEBUG === '1' && problem instanceof Error ? `${problem.stack}\n` : '';
    // One stream that cannot be written must not silence the other, or hide the status.
    for (const step of [
      () => this.stdout.flush(),
      () => this.stderr.write(`${this.name}: ${messageOf(problem)}\n${stack}`),
    ]) {
      try {
        step();
      } catch {
        this.status ||= 1;
      }
    }
  }

  /** Reports a failure that the command carries on from, and makes it end with `status`. */
  fail(problem: unknown, status = 1): void {
    this.warn(problem);
    this.status = status;
  }

  /** Output is flushed before each read, so that it appears as input arrives. */
  #input(source: Source): Input {
    return new Input(source, () => this.stdout.flush());
  }
}
