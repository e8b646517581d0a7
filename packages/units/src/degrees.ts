import { tempConvert } from './temperature.ts';

/**
 * Converts Celsius to Fahrenheit: C × 9/5 + 32.
 *
 * @shell celsius_to_fahrenheit
 * @example
 * ```ts
 * celsiusToFahrenheit(37); // => 98.6
 * ```
 */
export function celsiusToFahrenheit(celsius: number): number {
  return tempConvert(celsius, 'C', 'F');
}

/**
 * Converts Fahrenheit to Celsius: (F - 32) × 5/9.
 *
 * @shell fahrenheit_to_celsius
 * @example
 * ```ts
 * fahrenheitToCelsius(98.6); // => 37
 * ```
 */
export function fahrenheitToCelsius(fahrenheit: number): number {
  return tempConvert(fahrenheit, 'F', 'C');
}

/**
 * Converts Celsius to Kelvin: C + 273.15.
 *
 * @shell celsius_to_kelvin
 * @example
 * ```ts
 * celsiusToKelvin(20); // => 293.15
 * ```
 */
export function celsiusToKelvin(celsius: number): number {
  return tempConvert(celsius, 'C', 'K');
}

/**
 * Converts Kelvin to Celsius: K - 273.15.
 *
 * @shell kelvin_to_celsius
 * @example
 * ```ts
 * kelvinToCelsius(300); // => 26.85
 * ```
 */
export function kelvinToCelsius(kelvin: number): number {
  return tempConvert(kelvin, 'K', 'C');
}

/**
 * Converts Fahrenheit to Kelvin: (F + 459.67) × 5/9.
 *
 * @shell fahrenheit_to_kelvin
 * @example
 * ```ts
 * fahrenheitToKelvin(212); // => 373.15
 * ```
 */
export function fahrenheitToKelvin(fahrenheit: number): number {
  return tempConvert(fahrenheit, 'F', 'K');
}

/**
 * Converts Kelvin to Fahrenheit: K × 9/5 - 459.67.
 *
 * @shell kelvin_to_fahrenheit
 * @example
 * ```ts
 * kelvinToFahrenheit(300); // => 80.33
 * ```
 */
export function kelvinToFahrenheit(kelvin: number): number {
  return tempConvert(kelvin, 'K', 'F');
}

/**
 * Converts Celsius to Rankine: (C + 273.15) × 9/5.
 *
 * @shell celsius_to_rankine
 * @example
 * ```ts
 * celsiusToRankine(100); // => 671.67
 * ```
 */
export function celsiusToRankine(celsius: number): number {
  return tempConvert(celsius, 'C', 'R');
}

/**
 * Converts Rankine to Celsius: R × 5/9 - 273.15.
 *
 * @shell rankine_to_celsius
 * @example
 * ```ts
 * rankineToCelsius(491.67); // => 0
 * ```
 */
export function rankineToCelsius(rankine: number): number {
  return tempConvert(rankine, 'R', 'C');
}

/**
 * Converts Fahrenheit to Rankine: F + 459.67.
 *
 * @shell fahrenheit_to_rankine
 * @example
 * ```ts
 * fahrenheitToRankine(32); // => 491.67
 * ```
 */
export function fahrenheitToRankine(fahrenheit: number): number {
  return tempConvert(fahrenheit, 'F', 'R');
}

/**
 * Converts Rankine to Fahrenheit: R - 459.67.
 *
 * @shell rankine_to_fahrenheit
 * @example
 * ```ts
 * rankineToFahrenheit(671.67); // => 212
 * ```
 */
export function rankineToFahrenheit(rankine: number): number {
  return tempConvert(rankine, 'R', 'F');
}

/**
 * Converts Kelvin to Rankine: K × 9/5.
 *
 * @shell kelvin_to_rankine
 * @example
 * ```ts
 * kelvinToRankine(273.15); // => 491.67
 * ```
 */
export function kelvinToRankine(kelvin: number): number {
  return tempConvert(kelvin, 'K', 'R');
}

/**
 * Converts Rankine to Kelvin: R × 5/9.
 *
 * @shell rankine_to_kelvin
 * @example
 * ```ts
 * rankineToKelvin(180); // => 100
 * ```
 */
export function rankineToKelvin(rankine: number): number {
  return tempConvert(rankine, 'R', 'K');
}

/**
 * Converts Celsius to Newton: C × 33/100.
 *
 * @shell celsius_to_newton
 * @example
 * ```ts
 * celsiusToNewton(-10); // => -3.3
 * ```
 */
export function celsiusToNewton(celsius: number): number {
  return tempConvert(celsius, 'C', 'N');
}

/**
 * Converts Newton to Celsius: N × 100/33.
 *
 * @shell newton_to_celsius
 * @example
 * ```ts
 * newtonToCelsius(33); // => 100
 * ```
 */
export function newtonToCelsius(newton: number): number {
  return tempConvert(newton, 'N', 'C');
}

/**
 * Converts Celsius to Rømer: C × 21/40 + 7.5.
 *
 * @shell celsius_to_romer
 * @example
 * ```ts
 * celsiusToRomer(20); // => 18
 * ```
 */
export function celsiusToRomer(celsius: number): number {
  return tempConvert(celsius, 'C', 'Ro');
}

/**
 * Converts Rømer to Celsius: (Ro - 7.5) × 40/21.
 *
 * @shell romer_to_celsius
 * @example
 * ```ts
 * romerToCelsius(60); // => 100
 * ```
 */
export function romerToCelsius(romer: number): number {
  return tempConvert(romer, 'Ro', 'C');
}

/**
 * Converts Celsius to Delisle: (100 - C) × 3/2.
 *
 * @shell celsius_to_delisle
 * @example
 * ```ts
 * celsiusToDelisle(20); // => 120
 * ```
 */
export function celsiusToDelisle(celsius: number): number {
  return tempConvert(celsius, 'C', 'De');
}

/**
 * Converts Delisle to Celsius: 100 - De × 2/3.
 *
 * @shell delisle_to_celsius
 * @example
 * ```ts
 * delisleToCelsius(150); // => 0
 * ```
 */
export function delisleToCelsius(delisle: number): number {
  return tempConvert(delisle, 'De', 'C');
}

/**
 * Converts Celsius to Réaumur: C × 4/5.
 *
 * @shell celsius_to_reaumur
 * @example
 * ```ts
 * celsiusToReaumur(37); // => 29.6
 * ```
 */
export function celsiusToReaumur(celsius: number): number {
  return tempConvert(celsius, 'C', 'Re');
}

/**
 * Converts Réaumur to Celsius: Re × 5/4.
 *
 * @shell reaumur_to_celsius
 * @example
 * ```ts
 * reaumurToCelsius(80); // => 100
 * ```
 */
export function reaumurToCelsius(reaumur: number): number {
  return tempConvert(reaumur, 'Re', 'C');
}
