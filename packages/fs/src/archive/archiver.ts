import { type ChangeOptions, ProgramError, type ProgramResult, runProgram } from '@shellac/core';

/** Options of {@link compress} and {@link extract}. */
export interface ArchiveOptions extends ChangeOptions {
  /** The folder to pack from or to unpack into: by default, the current one. The archive's own path is not taken from it. */
  cwd?: string | undefined;
  /** Stops the archiver, and makes the call fail with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** With `inherit`, the archiver prints, and asks for a password, on this process's own streams. */
  output?: 'capture' | 'inherit' | undefined;
}

/** The variables from which archivers take options, such as one that allows absolute names. */
const SETTINGS = 'TAR_OPTIONS UNZIP UNZIPOPT ZIPINFO ZIPINFOOPT ZIP ZIPOPT RAR RARINISWITCHES';

/** One of the system's programs, at work on one archive. */
export class Archiver {
  /** As in `Cannot ACTION`. */
  readonly action: string;
  readonly #program: string;
  readonly #options: ArchiveOptions;

  constructor(program: string, action: string, options: ArchiveOptions) {
    this.action = action;
    this.#program = program;
    this.#options = options;
  }

  /** Whether someone may be there to give a password. */
  get isAttended(): boolean {
    return this.#options.output === 'inherit';
  }

  /** Has it tell something, whatever status it ends with. */
  ask(args: readonly string[], cwd?: string): Promise<ProgramResult> {
    const { signal } = this.#options;
    return runProgram(this.#program, args, { cwd, signal, unset: SETTINGS.split(' '), env: { LANGUAGE: 'C' } });
  }

  /** Has it do the work, whatever status it ends with. */
  run(args: readonly string[], cwd?: string): Promise<ProgramResult> {
    const { signal, output } = this.#options;
    return runProgram(this.#program, args, { cwd, signal, output, unset: SETTINGS.split(' ') });
  }

  /** Gives what it printed, or fails if it did. */
  check({ status, stdout, stderr }: ProgramResult): string {
    if (status === 0) return stdout;
    // Several of them complain on stdout.
    const words = (stderr.trim() || stdout.trim()).split('\n').slice(-10).join('\n');
    throw new ProgramError(this.action, { status, stderr: words || `${this.#program} ended with status ${status}` });
  }
}

/** Finds the first row that has an ending of an archive's name. */
export function formatOf<Row extends { endings: string }>(
  action: string,
  rows: readonly Row[],
  archive: string,
): Row & { ending: string } {
  for (const row of rows) {
    const ending = row.endings.split(' ').find((each) => archive.endsWith(each));
    if (ending) return { ...row, ending };
  }
  const usual = rows.slice(0, 8).map(({ endings }) => endings.split(' ')[0]);
  throw new RangeError(
    `Cannot ${action}: its name must end as that of a known format does, such as ${usual.join(', ')}`,
  );
}
