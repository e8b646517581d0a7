import { Decimal } from '@shellac/num';
import { type TemperatureUnit, tempConvert } from '@shellac/units';
import { type Command, command } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { asBc } from '../../shapes/decimal.ts';
import { section } from './conventions.ts';

const NAMES: Record<TemperatureUnit, string> = {
  C: 'Celsius',
  F: 'Fahrenheit',
  K: 'Kelvin',
  R: 'Rankine',
  N: 'Newton',
  Ro: 'Rømer',
  De: 'Delisle',
  Re: 'Réaumur',
};
const UNITS = Object.keys(NAMES) as TemperatureUnit[];

const PLACES = 2;

const stdin = 'Its first line, when VALUE is omitted or empty.';
const NULL_DETAILS = 'With no value or a malformed one, it prints null and the status is 1.';
const ANY_UNIT_DETAILS = `The units are ${UNITS.join(', ')}, in any case. ${NULL_DETAILS}`;

/** The text of VALUE, if there is one and it is a decimal. If not, it says why on stderr. */
function reading(operand: string | undefined, context: Context): string | undefined {
  const text = operand || (context.stdin.isTTY ? undefined : context.stdin.firstRecord()?.trim());
  if (text && /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(text)) return text;
  const missing = `missing argument VALUE${text === '' ? ', and the first line of stdin is blank' : ''}`;
  context.warn(text ? `VALUE must be a decimal number, got ${JSON.stringify(text)}` : missing);
  return undefined;
}

function unitOf(word: string): TemperatureUnit {
  const unit = UNITS.find((each) => each.toLowerCase() === word.toLowerCase());
  if (unit) return unit;
  throw new RangeError(`the unit must be one of ${UNITS.join(', ')}, got ${JSON.stringify(word)}`);
}

/** From Celsius to Celsius the value stays as written, which JSON can only give as a number. */
function converted(text: string, from: TemperatureUnit, to: TemperatureUnit, { json }: Context): Decimal | string {
  if (from === 'C' && to === 'C') return json ? Decimal.from(text) : text;
  return tempConvert(text, from, to, { decimal: true, places: PLACES });
}

function shown(result: Decimal | string | undefined): string {
  return result instanceof Decimal ? asBc(result) : (result ?? 'null');
}

function line(result: Decimal | string | undefined): string {
  return `${shown(result)}\n`;
}

/** A shift adds a constant and so ends, where other conversions may not. */
function conversion(from: TemperatureUnit, to: TemperatureUnit, { isShift = false } = {}): Command {
  return command({
    summary: `Convert VALUE from ${NAMES[from]} to ${NAMES[to]}`,
    details: `The result ${isShift ? 'keeps the decimals of VALUE, and has at least two' : 'is cut to two decimals'}. ${NULL_DETAILS}`,
    legacy: `\`temp_convert VALUE ${from} ${to}\``,
    operands: '[VALUE]',
    stdin,
    run({ value }, context) {
      const text = reading(value, context);
      if (text === undefined) return undefined;
      const places = isShift ? Math.max(PLACES, Decimal.from(text).places) : PLACES;
      return tempConvert(text, from, to, { decimal: true, places });
    },
    print: line,
  });
}

export default section(['units/temperature'], {
  celsius_to_fahrenheit: conversion('C', 'F'),
  fahrenheit_to_celsius: conversion('F', 'C'),
  celsius_to_kelvin: conversion('C', 'K', { isShift: true }),
  kelvin_to_celsius: conversion('K', 'C', { isShift: true }),
  fahrenheit_to_kelvin: conversion('F', 'K'),
  kelvin_to_fahrenheit: conversion('K', 'F'),
  celsius_to_rankine: conversion('C', 'R'),
  rankine_to_celsius: conversion('R', 'C'),
  fahrenheit_to_rankine: conversion('F', 'R', { isShift: true }),
  rankine_to_fahrenheit: conversion('R', 'F', { isShift: true }),
  kelvin_to_rankine: conversion('K', 'R'),
  rankine_to_kelvin: conversion('R', 'K'),
  celsius_to_newton: conversion('C', 'N'),
  newton_to_celsius: conversion('N', 'C'),
  celsius_to_romer: conversion('C', 'Ro'),
  romer_to_celsius: conversion('Ro', 'C'),
  celsius_to_delisle: conversion('C', 'De'),
  delisle_to_celsius: conversion('De', 'C'),
  celsius_to_reaumur: conversion('C', 'Re'),
  reaumur_to_celsius: conversion('Re', 'C'),
  temp_convert: command({
    summary: 'Convert VALUE between any two temperature scales, cut to two decimals',
    details: ANY_UNIT_DETAILS,
    operands: '[VALUE] FROM TO',
    stdin,
    run(args, context) {
      const [from, to] = [unitOf(args.from), unitOf(args.to)];
      const text = reading(args.value, context);
      return text === undefined ? undefined : converted(text, from, to, context);
    },
    print: line,
  }),
  temp_convert_all: command({
    summary: 'Print VALUE in every temperature scale, cut to two decimals',
    details: ANY_UNIT_DETAILS,
    operands: '[VALUE] FROM',
    stdin,
    run(args, context) {
      const from = unitOf(args.from);
      const text = reading(args.value, context);
      if (text === undefined) return undefined;
      return Object.fromEntries(UNITS.map((to) => [to, converted(text, from, to, context)]));
    },
    print: (results) =>
      results
        ? UNITS.map((unit) => `${NAMES[unit].padEnd(10)} = ${shown(results[unit])}°${unit === 'Re' ? 'Ré' : unit}\n`)
        : line(results),
  }),
});
