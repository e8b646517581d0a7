import type { ChangeOptions } from '@shellac/core';
import { applyEdit, type Edit, previewEdit } from '@shellac/line';

/** Asks an edit for the bytes that the file would hold, and leaves the file alone. */
export interface DryRun {
  /** Always true. */
  dryRun: true;
}

/**
 * Adds a last line with one appending write, creating the file if need be.
 *
 * @shell speedrun_addln
 * @example
 * ```ts
 * addln('hosts', 'web');
 * addln('hosts', 'db');
 * head('hosts'); // => ['web', 'db']
 * ```
 */
export function addln(path: string, text: string): void;
/** Gives the result, and leaves the file alone. */
export function addln(path: string, text: string, options: DryRun): Uint8Array;
/** Makes the edit, unless the options or `SHELLAC_DRY_RUN` ask for a dry run. */
export function addln(path: string, text: string, options: ChangeOptions): void;
export function addln(path: string, text: string, options?: ChangeOptions): Uint8Array | undefined {
  return perform(path, { kind: 'append', text }, options);
}

/**
 * Replaces the content of a line, which keeps its own ending or lack of one.
 *
 * @throws RangeError if the line number is out of range.
 *
 * @shell speedrun_chln
 * @example
 * ```ts
 * cled('hosts', 'web\ndb\n');
 * chln('hosts', 2, 'cache');
 * head('hosts'); // => ['web', 'cache']
 * ```
 */
export function chln(path: string, lineNumber: number, text: string): void;
/** Gives the result, and leaves the file alone. */
export function chln(path: string, lineNumber: number, text: string, options: DryRun): Uint8Array;
/** Makes the edit, unless the options or `SHELLAC_DRY_RUN` ask for a dry run. */
export function chln(path: string, lineNumber: number, text: string, options: ChangeOptions): void;
export function chln(path: string, lineNumber: number, text: string, options?: ChangeOptions): Uint8Array | undefined {
  return perform(path, { kind: 'replace', lineNumber, text }, options);
}

/**
 * Inserts a line, which gets the number given: from 1 to one past the last.
 *
 * @throws RangeError if the line number is out of range.
 *
 * @shell speedrun_insln
 * @example
 * ```ts
 * cled('hosts', 'web\ndb\n');
 * insln('hosts', 2, 'cache');
 * head('hosts'); // => ['web', 'cache', 'db']
 * ```
 */
export function insln(path: string, lineNumber: number, text: string): void;
/** Gives the result, and leaves the file alone. */
export function insln(path: string, lineNumber: number, text: string, options: DryRun): Uint8Array;
/** Makes the edit, unless the options or `SHELLAC_DRY_RUN` ask for a dry run. */
export function insln(path: string, lineNumber: number, text: string, options: ChangeOptions): void;
export function insln(path: string, lineNumber: number, text: string, options?: ChangeOptions): Uint8Array | undefined {
  return perform(path, { kind: 'insert', lineNumber, text }, options);
}

/**
 * Deletes a line with its ending.
 *
 * @throws RangeError if the line number is out of range.
 *
 * @shell speedrun_rmln
 * @example
 * ```ts
 * cled('hosts', 'web\ndb\n');
 * new TextDecoder().decode(rmln('hosts', 2, { dryRun: true })); // => 'web\n'
 * rmln('hosts', 1);
 * head('hosts'); // => ['db']
 * ```
 */
export function rmln(path: string, lineNumber: number): void;
/** Gives the result, and leaves the file alone. */
export function rmln(path: string, lineNumber: number, options: DryRun): Uint8Array;
/** Makes the edit, unless the options or `SHELLAC_DRY_RUN` ask for a dry run. */
export function rmln(path: string, lineNumber: number, options: ChangeOptions): void;
export function rmln(path: string, lineNumber: number, options?: ChangeOptions): Uint8Array | undefined {
  return perform(path, { kind: 'delete', lineNumber }, options);
}

function perform(path: string, edit: Edit, options: ChangeOptions | undefined): Uint8Array | undefined {
  if (options?.dryRun) return Buffer.concat([...previewEdit(path, edit)]);
  applyEdit(path, edit, options);
  return undefined;
}
