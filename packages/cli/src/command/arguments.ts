import type { Description, Parsing } from './declaration.ts';
import { Failure } from './failure.ts';
import { choice, refuseSurplus } from './operand.ts';
import { type Flag, flagsOf, type Slot, slotsOf } from './syntax.ts';

type Values = Record<string, unknown>;

/** Turns the words after a command's name into the first parameter of its `run`. */
export function parseArguments(command: Description, words: readonly string[]): Values {
  const { parsing = {} } = command;
  const { operands, options } = takeOptions(flagsOf(command.options), words, parsing);
  return Object.assign(options, bindOperands(slotsOf(command.operands), operands, parsing));
}

function takeOptions(flags: Map<string, Flag>, words: readonly string[], parsing: Parsing) {
  const strict = parsing.strict === 'always' || (parsing.strict === true && flags.size > 0);
  const options: Values = { verbatim: false };
  for (const { key, argument, repeatable, value } of flags.values()) {
    options[key] = repeatable ? [] : argument === undefined && value === true ? false : undefined;
  }
  const seen = new Set<string>();
  const operands: string[] = [];
  let at = 0;

  const accept = (name: string, attached?: string): void => {
    const flag = flags.get(name);
    if (!flag) throw new Failure(`unknown option ${JSON.stringify(name)}`, 'usage');
    if (!flag.argument && attached !== undefined) throw new Failure(`${name} takes no value`, 'usage');
    const value = flag.argument ? (attached ?? words[++at]) : flag.value;
    if (value === undefined) throw new Failure(`missing argument ${flag.argument} of ${name}`, 'usage');
    if (flag.repeatable) (options[flag.key] as unknown[]).push(value);
    else options[flag.key] = value;
    seen.add(flag.key);
  };

  const acceptJoined = (word: string): void => {
    const [, long, attached] = /^(--[^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    if (long) {
      accept(long, attached);
      return;
    }
    for (let letter = 1; letter < word.length; letter++) {
      const name = `-${word[letter]}`;
      const takesRest = flags.get(name)?.argument !== undefined;
      accept(name, takesRest ? word.slice(letter + 1) || undefined : undefined);
      if (takesRest) return;
    }
  };

  for (const end = words.length - (parsing.position === 'notLast' ? 1 : 0); at < end; at++) {
    const word = words[at] as string;
    const flag = flags.get(word);
    if (word === '--' && (parsing.dashes ?? strict)) {
      options.verbatim = true;
      at++;
      break;
    }
    if (flag && (strict || flag.repeatable || !seen.has(flag.key))) accept(word);
    else if (strict && /^-(?!\.?\d)./s.test(word)) acceptJoined(word);
    else if (parsing.position === 'anywhere') operands.push(word);
    else break;
  }
  return { options, operands: operands.concat(words.slice(at)) };
}

/** Required slots are served first, wherever they stand, and what is spare goes to the others from the left. */
function bindOperands(slots: readonly Slot[], operands: readonly string[], { ignoreSurplus }: Parsing): Values {
  const required = slots.filter(({ optional }) => !optional);
  const absent = required[operands.length];
  if (absent) throw new Failure(`missing argument ${absent.label}`, 'missing');

  const values: Values = {};
  let spare = operands.length - required.length;
  let at = 0;
  for (const [place, { key, label, optional, variadic, choices }] of slots.entries()) {
    const fitsLater = choices && !choices.includes(operands[at] ?? '') && slots[place + 1]?.optional;
    const extra = variadic ? spare : optional && !fitsLater ? Math.min(spare, 1) : 0;
    const taken = operands.slice(at, at + extra + (optional ? 0 : 1));
    at += taken.length;
    spare -= extra;
    const [first] = taken;
    values[key] = variadic ? taken : choices && first !== undefined ? choice(first, label, choices) : first;
  }
  if (!ignoreSurplus) refuseSurplus(operands[at]);
  return values;
}
