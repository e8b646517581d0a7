import { type ChangeOptions, change, isDryRun } from '@shellac/core';
import { assumesEarlierStep, scratchPaths } from '@shellac/core/internal';
import { canonical, exists, isSymlink } from '@shellac/path';
import { entryOf, isInside } from '../file/place.ts';
import { descriptorAt } from '../write/descriptor.ts';

/** What a change is done to. */
export interface Subject {
  /** A file whose content or attributes change, through any symlink. */
  file?: string;
  /** Names that are made, replaced or removed, and not followed. */
  entries?: readonly string[];
}

/** A change that has been worked out. */
export interface FileChange<Result = void> extends Subject {
  /** As an order: `remove app.log`. It quotes no content, which may be secret. */
  action: string;
  /** Is called only in a dry run. */
  diff?: () => string;
  make(): Result;
}

/** For the parts of a change that has passed the gate. */
export const REAL = { dryRun: false } as const;

/** Makes a change and gives its result, or in a dry run describes it. */
export function changeFiles<Result>(planned: FileChange<Result>, options: ChangeOptions): Result | undefined {
  const { action, diff, make } = planned;
  return change(() => `${oneLine(action)}\n${diff?.() ?? ''}`, optionsFor(planned, options), make);
}

/** Whether {@link changeFiles} would only describe a change, for one whose input must be taken before it can. */
export function isHeldBack(subject: Subject, options: ChangeOptions): boolean {
  return isDryRun(optionsFor(subject, options));
}

/** In a dry run, says so if a change needs a path that is not there. The caller then goes on as though it were made. */
export function awaitsPath(action: string, path: string, options: ChangeOptions): boolean {
  return path !== '' && !exists(path) && !isSymlink(path) && awaits(action, path, options);
}

/** As {@link awaitsPath}, for anything that is known to be missing. */
export function awaits(action: string, missing: string, options: ChangeOptions): boolean {
  return assumesEarlierStep(oneLine(action), oneLine(missing), options);
}

/** The switch does not cover the script's own temporary files, or its output. */
function optionsFor({ file, entries = [] }: Subject, options: ChangeOptions): ChangeOptions {
  if (options.dryRun !== undefined) return options;
  if (file !== undefined && [1, 2].includes(descriptorAt(file)?.fd ?? 0)) return REAL;
  const scratch = scratchPaths();
  if (scratch.length === 0) return options;
  const places = [...entries.map(entryOf), ...(file === undefined ? [] : [canonical(file, { allowMissing: true })])];
  // A name is random, so only a path that has it needs the work of resolving.
  const isOwn = (place: string | undefined) =>
    place !== undefined &&
    scratch.some((own) => place.includes(own.slice(own.lastIndexOf('/'))) && isInside(place, entryOf(own)));
  return places.every(isOwn) ? REAL : options;
}

function oneLine(text: string): string {
  return text.replace(/[\0-\x1f]/g, (control) => JSON.stringify(control).slice(1, -1));
}
