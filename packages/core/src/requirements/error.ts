/** A requirement that was not met. */
export interface UnmetRequirement {
  /** The requirement as it was written. */
  item: string;
  /** What was asked for. A command that is absent is `command`, even if a version of it was asked for. */
  kind: 'variable' | 'version' | 'shell' | 'root' | 'command' | 'path';
  /** The version that the command has, if it gave one. */
  found?: string;
}

/**
 * The error for requirements that were not met. Its message lists them all.
 *
 * @example
 * ```ts
 * const error = new RequirementError([
 *   { item: 'jq', kind: 'command' },
 *   { item: 'git>=2.30', kind: 'version', found: '2.20.1' },
 * ]);
 * error.message; // => 'The following requirements were not met:\njq git>=2.30 (found 2.20.1)'
 * ```
 */
export class RequirementError extends Error {
  /** Identifies the error where `instanceof` cannot, as between two copies of this package. */
  override readonly name = 'RequirementError';
  /** What was not met, in the order in which it was asked for. */
  readonly unmet: UnmetRequirement[];

  /** Words the report of `unmet`. */
  constructor(unmet: readonly UnmetRequirement[]) {
    super(`The following requirements were not met:\n${unmet.map(describe).join(' ')}`);
    this.unmet = [...unmet];
  }
}

function describe({ item, kind, found }: UnmetRequirement): string {
  if (kind !== 'version') return item;
  return `${item} (${found === undefined ? 'version undetermined' : `found ${found}`})`;
}
