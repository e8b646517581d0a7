import { createReadStream } from 'node:fs';
import type { Writable } from 'node:stream';
import { type Ending, elapsedMs, requiredProgram, type Supervisor, statusOfSignal } from '@shellac/core/internal';
import { fromBytes, toFsPath } from '@shellac/path';
import { ConnectionError, endOf } from '../command/errors.ts';
import { isFile, type RunOptions } from '../command/options.ts';
import type { Stage } from '../command/stage.ts';
import type { Outcome, Started } from '../job/started.ts';
import type { Stopping } from '../job/stopper.ts';
import { prepare } from '../local/launch.ts';
import type { Data } from '../streams/feed.ts';
import type { Plumbing } from '../streams/plumbing.ts';
import { Reports } from './reports.ts';
import { BOOTSTRAP, readsConnection, remoteScript } from './script.ts';

type RemoteOptions = RunOptions & Stopping & { host: string };

/** How far the host's script has come. */
type Phase = 'connecting' | 'connected' | 'started' | 'refused' | 'ended';

/** Of two settings `ssh` keeps the first, so these come before the caller's and those of any file. */
const SSH_FLAGS = ['-T', '-o', 'BatchMode=yes', '-o', 'RemoteCommand=none'];

const MAX_SAID_BYTES = 16_384;

/** A job that runs on another host, through one `ssh` process. */
export class RemoteJob {
  readonly #stages: readonly Stage[];
  readonly #options: RemoteOptions;
  /** Sets the script's reports apart from whatever a program may write. */
  readonly #mark = crypto.randomUUID();
  readonly #statuses = new Map<number, number>();
  #phase: Phase = 'connecting';
  /** Whether stdout has told of the start, which it may before stderr does. */
  #hasOutput = false;
  /** The end of stderr, where `ssh` or the script says what went wrong. */
  #said: Buffer = Buffer.alloc(0);
  #stdin: Writable | null | undefined;
  /** When the host will kill what is left of a job that it has been asked to stop. */
  #killAtMs = Infinity;

  constructor(stages: readonly Stage[], options: RemoteOptions) {
    this.#stages = stages;
    this.#options = options;
  }

  start(plumbing: Plumbing, supervisor: Supervisor): Started {
    const { host, sshOptions = [], input } = this.#options;
    const script = remoteScript(this.#stages, this.#options, this.#mark);
    const ssh = requiredProgram('ssh');
    const flags = Array.isArray(sshOptions)
      ? sshOptions
      : Object.entries(sshOptions).flatMap(([name, value]) => ['-o', `${name}=${value}`]);
    // The `ssh` that reaches a jump host is not given our flags.
    const launch = prepare([ssh, ...SSH_FLAGS, ...flags, '--', host, BOOTSTRAP], {
      env: { SSH_ASKPASS_REQUIRE: 'never' },
    });
    plumbing.files.open(this.#stages);

    const child = supervisor.start(launch.file, launch.args, { ...launch.options, stdio: 'pipe' });
    const [stdin, stdout, stderr] = child.stdio;
    this.#stdin = stdin?.on('error', () => {});
    stdin?.write(script);
    if (stdin && readsConnection(this.#options)) {
      plumbing.feed(stdin, isFile(input) ? createReadStream(toFsPath(input.file)) : (input as Data));
    }
    if (stdout) plumbing.outlets.stdout.take(stdout, this.#stdoutFilter());
    if (stderr) plumbing.outlets.stderr.take(stderr, this.#stderrFilter(plumbing));
    return { children: [child], outcomes: (endings, wasStopped) => this.#outcomes(endings, wasStopped) };
  }

  /** Where stdin is free for it, its end has the script stop the job, and `ssh` ends when that has been done. */
  askToStop(): boolean {
    if (!this.#hasConnected || readsConnection(this.#options)) return false;
    this.#stdin?.destroy();
    this.#killAtMs = elapsedMs() + this.#options.killAfterMs;
    return true;
  }

  get #hasConnected(): boolean {
    return this.#hasOutput || this.#phase !== 'connecting';
  }

  /** Drops the reports, and what the login shell's start-up files have printed. */
  #stdoutFilter(): (chunk: Buffer) => Buffer {
    const onReport = (): void => {
      this.#hasOutput = true;
    };
    const reports = new Reports(this.#mark, onReport, (bytes) => (this.#hasOutput ? [bytes] : []));
    return (chunk) => reports.filter(chunk);
  }

  /** Drops the reports, and all that comes before the job has started, such as a banner. */
  #stderrFilter(plumbing: Plumbing): (chunk: Buffer) => Buffer {
    const onReport = ([what, stage, status]: string[]): void => {
      if (what === 'status') this.#statuses.set(Number(stage), Number(status));
      else if (what !== 'alive') this.#phase = what as Phase;
      if (what === 'connected') this.#said = Buffer.alloc(0);
      // The script would wait for input that nobody reads any more.
      if (what === 'status' && this.#statuses.size === this.#stages.length) plumbing.stopFeeding();
    };
    const reports = new Reports(this.#mark, onReport, (bytes) => {
      this.#said = Buffer.concat([this.#said, bytes]).subarray(-MAX_SAID_BYTES);
      return this.#phase === 'started' ? [bytes] : [];
    });
    return (chunk) => reports.filter(chunk);
  }

  #outcomes([ending]: readonly Ending[], wasStopped: boolean): Outcome[] {
    const { host, killSignal } = this.#options;
    this.#stdin?.destroy();
    if (ending && 'failure' in ending) throw ending.failure;
    const said = fromBytes(this.#said);
    if (this.#phase === 'refused') throw new Error(`Cannot run a command on ${host}: ${endOf(said)}`);
    if (this.#phase !== 'ended' && !wasStopped) {
      throw new ConnectionError(host, { started: this.#hasConnected, said });
    }
    // The shell that reports a stage is killed with it.
    const last = elapsedMs() < this.#killAtMs ? killSignal : 'SIGKILL';
    return this.#stages.map((_, at) => {
      const status = this.#statuses.get(at) ?? statusOfSignal(last);
      return { status, signal: [killSignal, last].find((signal) => wasStopped && statusOfSignal(signal) === status) };
    });
  }
}
