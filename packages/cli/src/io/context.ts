import { statSync } from 'node:fs';
import { isReadable, toBytes } from '@shellac/path';
import { messageOf } from '../command/failure.ts';
import { fileSource } from './descriptor.ts';
import { Input, type Source } from './input.ts';
import { Output, type Sink } from './output.ts';

/**
 * Where a command runs. Packages resolve paths against the process's directory and read `process.env`, so a host
 * also makes those the caller's for the length of the call.
 */
export interface Host {
  env: Readonly<Record<string, string | undefined>>;
  stdin: Source;
  stdout: Sink;
  stderr: Sink;
}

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
  /** When not 0, the status to end with, whatever the result is. */
  status = 0;

  constructor(name: string, json: boolean, host: Host) {
    this.name = name;
    this.json = json;
    this.env = host.env;
    this.stdout = new Output(host.stdout);
    this.stderr = new Output(host.stderr);
    this.stdin = this.#input(host.stdin);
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
