import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fromRoot } from '../workspace.ts';

/** One line of a file in `packages/cli/cases`, whose README gives the format. */
export interface Case {
  fn: string;
  run: string;
  status: number;
  stdout?: string;
  stdoutMatches?: string;
  stderrMatches?: string;
  bashOnly?: boolean;
  needsRoot?: boolean;
  why?: string;
  /** The file and line that it comes from. */
  place: string;
}

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

const FOLDER = fromRoot('packages/cli/cases');

/** The cases of the named packages, or of all. */
export function readCases(packages: readonly string[]): Case[] {
  const all = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.jsonl') ? [basename(file, '.jsonl')] : []));
  return (packages.length > 0 ? packages : all).flatMap((name) =>
    readFileSync(`${FOLDER}/${name}.jsonl`, 'utf8')
      .trimEnd()
      .split('\n')
      .map((line, at) => ({ ...JSON.parse(line), place: `${name}.jsonl:${at + 1}` })),
  );
}

export function holds({ status, stdout, stdoutMatches, stderrMatches = '' }: Case, actual: Outcome): boolean {
  const printed =
    stdoutMatches === undefined ? actual.stdout === stdout : new RegExp(stdoutMatches).test(actual.stdout);
  return actual.status === status && printed && new RegExp(stderrMatches, 'i').test(actual.stderr);
}
