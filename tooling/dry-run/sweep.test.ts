import { installed, start } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { readCatalogue } from '../catalogue.ts';
import { machine, SECRET } from './machine.fixture.ts';
import { CHANGES, EXCEPTIONS } from './samples.ts';

const { functions, tools } = readCatalogue();
const commands = [...functions, ...tools].filter(({ changes, touches, wraps }) => changes || touches || wraps);

/** Shows that a sample had something to do, and all that it needed for that. */
const NOTICE = /^\[DRY-RUN\] (?!.*earlier step)/m;

/** Runs bash on a new machine, and tells its state before and after. */
async function observe(...scripts) {
  const { state, ...place } = await machine();
  const before = state();
  const outcomes = await Promise.all(
    scripts.map((code) => start(['bash', '--norc', '-c', code], { ...place, input: '' }).done),
  );
  return { outcomes, before, after: state() };
}

test('every command that could change something has one sample', () => {
  const sampled = [...Object.keys(CHANGES), ...Object.keys(EXCEPTIONS)];
  expect(sampled.sort()).toEqual(commands.map(({ name }) => name).sort());
});

describe.runIf(installed('git', 'keytool', 'openssl'))('a dry run', () => {
  const sampled = commands.filter(({ name }) => name in CHANGES || name in EXCEPTIONS);

  test.each(sampled.map(({ name, bashOnly }) => [name, bashOnly]))('of %s changes nothing', async (name, bashOnly) => {
    const [words, reason, status = 0] = EXCEPTIONS[name] ?? [CHANGES[name]];
    const { outcomes, before, after } = await observe(
      `eval "$(shellac init bash)"; SHELLAC_DRY_RUN=1; ${name} ${words}`,
      ...(bashOnly ? [] : [`shellac --dry-run ${name} ${words}`]),
    );
    expect(after).toEqual(before);
    for (const outcome of outcomes) {
      expect(outcome).toMatchObject({ status });
      expect(NOTICE.test(outcome.stderr), outcome.stderr).toBe(reason === undefined);
      expect(outcome.stdout + outcome.stderr).not.toMatch(new RegExp(`${SECRET}|PRIVATE KEY|usage: `));
    }
  });

  test.each([
    ['fs_touch', 'files'],
    ['cron_run', 'programs'],
    ['svc_stop', 'services'],
    ['net_query_http', 'requests'],
    ['proc_stop', 'isAlive'],
  ])('differs from a real one, in which %s is seen in the %s', async (name, part) => {
    const { before, after } = await observe(`shellac ${name} ${CHANGES[name]}`);
    expect(after[part]).not.toEqual(before[part]);
  });
});
