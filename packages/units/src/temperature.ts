import { Decimal, type DecimalOptions, type Numeric } from '@shellac/num';

/** A temperature scale: Celsius, Fahrenheit, Kelvin, Rankine, Newton, Rømer, Delisle or Réaumur. */
export type TemperatureUnit = 'C' | 'F' | 'K' | 'R' | 'N' | 'Ro' | 'De' | 'Re';

/** Asks {@link tempConvert} for a `Decimal`. */
export interface TempConvertOptions extends DecimalOptions {
  /** How many decimals the result has. It is cut to them once, toward zero. */
  places: number;
}

/** What a scale reads at 0 °C, and by how much that changes for each degree Celsius. */
interface Scale {
  zero: string;
  slope: string;
}

const SCALES: Record<TemperatureUnit, Scale> = {
  C: { zero: '0', slope: '1' },
  F: { zero: '32', slope: '1.8' },
  K: { zero: '273.15', slope: '1' },
  R: { zero: '491.67', slope: '1.8' },
  N: { zero: '0', slope: '0.33' },
  Ro: { zero: '7.5', slope: '0.525' },
  De: { zero: '150', slope: '-1.5' },
  Re: { zero: '0', slope: '0.8' },
};

/** Over twice the digits that a `number` holds, so that rounding again to one finds the nearest. */
const GUARD_PLACES = 40;

/** Gives the result as a `Decimal` with a chosen count of decimals. */
export function tempConvert(
  value: Numeric,
  from: TemperatureUnit,
  to: TemperatureUnit,
  options: TempConvertOptions,
): Decimal;
/**
 * Converts a temperature between any two scales, exactly and in one step, and gives the nearest `number`. A value
 * below absolute zero is converted like any other.
 *
 * @throws RangeError if a unit is unknown, or the value is not finite.
 *
 * @shell temp_convert
 * @example
 * ```ts
 * tempConvert(100, 'F', 'R'); // => 559.67
 * String(tempConvert('100', 'F', 'C', { decimal: true, places: 2 })); // => '37.77'
 * ```
 */
export function tempConvert(value: number, from: TemperatureUnit, to: TemperatureUnit): number;
export function tempConvert(
  value: Numeric,
  from: TemperatureUnit,
  to: TemperatureUnit,
  options?: TempConvertOptions,
): Decimal | number {
  const [source, target] = [scaleOf(from), scaleOf(to)];
  // The division comes last, because it is the only step that can lose a digit.
  const dividend = Decimal.from(value)
    .minus(source.zero)
    .times(target.slope)
    .plus(Decimal.from(target.zero).times(source.slope));
  return options?.decimal
    ? dividend.dividedBy(source.slope, options.places, 'trunc')
    : dividend.dividedBy(source.slope, dividend.places + GUARD_PLACES).toNumber();
}

/**
 * Converts a temperature to every scale, as {@link tempConvert} does.
 *
 * @throws RangeError if the unit is unknown, or the value is not finite.
 *
 * @shell temp_convert_all
 * @example
 * ```ts
 * tempConvertAll(100, 'C'); // => { C: 100, F: 212, K: 373.15, R: 671.67, N: 33, Ro: 60, De: 0, Re: 80 }
 * ```
 */
export function tempConvertAll(value: number, from: TemperatureUnit): Record<TemperatureUnit, number> {
  const to = (unit: TemperatureUnit): number => tempConvert(value, from, unit);
  return { C: to('C'), F: to('F'), K: to('K'), R: to('R'), N: to('N'), Ro: to('Ro'), De: to('De'), Re: to('Re') };
}

function scaleOf(unit: TemperatureUnit): Scale {
  if (Object.hasOwn(SCALES, unit)) return SCALES[unit];
  const known = Object.keys(SCALES).join(', ');
  throw new RangeError(`Cannot convert a temperature: the unit must be one of ${known}, got ${JSON.stringify(unit)}`);
}
