import { action, type Command } from './command/declaration.ts';
import { Failure } from './command/failure.ts';
import { runCommand } from './command/runner.ts';
import { isPathOfScript } from './file/name.ts';
import type { Host } from './io/host.ts';
import { findCommand, readCatalogue } from './registry.ts';

const GLOBAL_FLAGS: Record<string, string> = {
  '-h': 'help',
  '--help': 'help',
  '-V': 'version',
  '--version': 'version',
};

/** The flags that go before a name. */
const MODES = ['--json', '--dry-run'];

/** Runs `shellac WORDS...` and gives its status, unless it has started a script, whose own that will be. */
export function dispatch(words: readonly string[], host: Host): Promise<number | undefined> {
  const start = words.findIndex((word) => !MODES.includes(word));
  const modes = start < 0 ? words : words.slice(0, start);
  const [first = '--help', ...rest] = words.slice(modes.length);
  const json = modes.includes('--json');
  if (modes.includes('--dry-run')) process.env.SHELLAC_DRY_RUN = '1';
  const name = Object.hasOwn(GLOBAL_FLAGS, first) ? (GLOBAL_FLAGS[first] as string) : first;
  const command = findCommand(name);
  if (command) return runCommand(command, { name, words: rest, json }, host);
  if (isPathOfScript(name)) return runFile(name, rest, json, host);
  if (rest.length === 0 && readCatalogue().modules.some((module) => module.name === name)) {
    return dispatch([...modes, json ? 'functions' : 'help', name], host);
  }
  return runCommand(unknown(name, rest[0]), { name: 'shellac', words: [], json: false }, host);
}

async function runFile(path: string, args: readonly string[], json: boolean, host: Host): Promise<number | undefined> {
  const { checkScript, startScript } = await import('./file/start.ts');
  try {
    if (json) throw new Failure('--json is for functions; a script prints what it likes', 2);
    checkScript(path);
  } catch (error) {
    const refusal = action({
      summary: 'Say why a file cannot be run',
      changes: false,
      run: () => Promise.reject<void>(error),
    });
    return runCommand(refusal, { name: 'shellac', words: [], json: false }, host);
  }
  startScript(path, args);
  return undefined;
}

function unknown(name: string, next: string | undefined): Command {
  return action({
    summary: 'Say that there is no such command',
    async run(_, context) {
      const { notFound } = await import('./discovery/lookup.ts');
      // `shellac str trim` is a natural guess for `shellac str_trim`.
      const joined = `${name}_${next}`;
      if (name.startsWith('-')) context.fail(`unknown option ${JSON.stringify(name)}; see shellac --help`, 2);
      else context.fail(notFound(name, findCommand(joined) && joined), 127);
    },
  });
}
