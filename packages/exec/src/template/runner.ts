import { shown } from '../command/command.ts';
import { checkOptions, type RunOptions } from '../command/options.ts';
import { type Job, startJob } from '../job/job.ts';
import { parseTemplate } from './template.ts';

/** What a template can hold: data within one word, or as many words as an array has. */
export type Interpolation = string | number | bigint | readonly (string | number | bigint)[];

/** The type of {@link $}. */
export interface Runner {
  /** Starts the command. */
  (template: TemplateStringsArray, ...values: readonly Interpolation[]): Job;
  /** Gives another `$`, with these options laid over its own, and their `env` over its `env`. */
  (options: RunOptions): Runner;
}

/**
 * Runs a command that is written as in a shell, without one. An interpolated value is always data: nothing in it is
 * split, expanded or taken for syntax, so it needs no quotes.
 *
 * The literal text knows `'…'`, `"…"`, `\`, a leading `NAME=value`, `|`, `<`, `>`, `>>`, `2>`, `2>>` and `2>&1`, which
 * mean what they do in bash under `pipefail`.
 *
 * @throws SyntaxError for any other syntax of the shell, saying what to write instead. Nothing has then started.
 * @throws TypeError for a value such as `undefined`, an object or a promise.
 * @example
 * ```ts
 * const file = 'web hosts; old.gz';
 * await $`printf '%s\n' ${['web2', 'web1']} | sort | gzip > ${file}`;
 * await $`gunzip < ${file}`.text(); // => 'web1\nweb2'
 *
 * const inEtc = $({ cwd: '/etc', timeoutMs: 60_000 });
 * await inEtc`ls passwd`.text(); // => 'passwd'
 *
 * $`rm *.log`; // throws SyntaxError
 * ```
 */
export const $: Runner = /* @__PURE__ */ runnerWith({});

function runnerWith(options: RunOptions): Runner {
  return ((first: unknown, ...values: unknown[]) => {
    const { raw } = Object(first);
    if (Array.isArray(raw)) return startJob(parseTemplate(raw, values), options);
    if (typeof first !== 'object' || first === null || Array.isArray(first)) {
      const rule = 'it takes a template, as in $`ls -l`, or options; for an array of words there is start()';
      throw new TypeError(`Cannot call $: ${rule}, got ${shown(first)}`);
    }
    checkOptions(first);
    return runnerWith(layOver(options, first));
  }) as Runner;
}

/** As everywhere, an option that is `undefined` has not been given. It must not send a job to another machine. */
function layOver(base: RunOptions, options: RunOptions): RunOptions {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const streams = options.output && { stdout: undefined, stderr: undefined };
  return { ...base, ...streams, ...Object.fromEntries(given), env: { ...base.env, ...options.env } };
}
