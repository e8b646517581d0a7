import { checkCommand, isPassable, shown } from '../command/command.ts';
import type { Stage } from '../command/stage.ts';
import { refuseIn, showTemplate, type Token, tokenize, type Word } from './tokens.ts';

const ASSIGNMENT = /^([A-Za-z_]\w*)(\+?)=/;

const KEYWORD =
  /^(?:[!{}]|\[\[|\]\]|case|coproc|do|done|elif|else|esac|fi|for|function|if|in|select|then|time|until|while)$/;

/** Those that act on the shell itself, so that a program of the same name could only pretend. */
const BUILTIN =
  /^(?:[.:]|alias|builtin|cd|command|declare|eval|exec|exit|export|local|popd|pushd|read|readonly|set|shopt|source|trap|type|ulimit|umask|unset|wait)$/;

const INSTEAD: Record<string, string> = {
  cd: 'Use $({ cwd }).',
  export: 'Use $({ env }).',
  unset: 'Use $({ env }), where undefined removes a variable.',
  command: 'Use which() of @shellac/core.',
  type: 'Use which() of @shellac/core.',
  time: 'Quote it to run the program of that name.',
};

/** Reads a template as the stages of a pipeline. Whatever bash would take in another way is refused. */
export function parseTemplate(literals: readonly string[], values: readonly unknown[]): Stage[] {
  checkCommand(literals);
  const stages: Token[][] = [[]];
  for (const token of tokenize(literals, values.map(wordsOf))) {
    if ('operator' in token && token.operator === '|') stages.push([]);
    else stages.at(-1)?.push(token);
  }
  return stages.map((tokens) => parseStage(tokens, literals));
}

function parseStage(tokens: Token[], literals: readonly string[]): Stage {
  const { env, redirections }: Omit<Stage, 'command'> = { env: Object.create(null), redirections: [] };
  let command: string[] = [];
  for (let token = tokens.shift(); token; token = tokens.shift()) {
    if ('words' in token) {
      command = command.concat(token.words);
    } else if ('text' in token) {
      const name = command.length === 0 ? assignedName(token, literals) : undefined;
      if (name) env[name] = token.text.slice(name.length + 1);
      else command.push(token.text);
    } else if (token.operator === '2>&1') {
      redirections.push({ operator: token.operator });
    } else if (token.operator !== '|') {
      const target = tokens.shift();
      if (!target || !('text' in target)) refuseIn(literals, token.operator, 'The name of one file must follow it.');
      redirections.push({ operator: token.operator, file: target.text });
    }
  }
  if (command.length > 0) return { command, env, redirections };
  throw new SyntaxError(`Cannot run ${showTemplate(literals)}: each of its stages must name a program`);
}

/** For a word before the command: the variable that it sets, or nothing if it is the program. */
function assignedName({ bare }: Word, literals: readonly string[]): string | undefined {
  const [start, name, adds] = ASSIGNMENT.exec(bare) ?? [];
  if (start && adds) refuseIn(literals, start, 'Interpolate the old value.');
  if (KEYWORD.test(bare) || BUILTIN.test(bare) || /^[A-Za-z_]\w*\[/.test(bare)) {
    refuseIn(literals, bare, INSTEAD[bare] ?? 'Write that in TypeScript, or give the text to bash -c.');
  }
  return name;
}

function wordsOf(value: unknown): string | string[] {
  return Array.isArray(value) ? Array.from(value, wordOf) : wordOf(value);
}

function wordOf(value: unknown): string {
  if (typeof value === 'bigint' || Number.isFinite(value)) return String(value);
  if (typeof value === 'string') {
    if (isPassable(value)) return value;
    throw new RangeError(`Cannot run a command: a value must have no NUL or broken character, got ${shown(value)}`);
  }
  const { then, stdout } = Object(value);
  const got =
    typeof then === 'function'
      ? 'a promise. Await it'
      : typeof stdout === 'string'
        ? 'the result of a command. Use text()'
        : shown(value);
  throw new TypeError(`Cannot run a command: a value must be a string, a number or an array of those, got ${got}`);
}
