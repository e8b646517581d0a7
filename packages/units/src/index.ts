export { type ByteOptions, type ByteSystem, bytesToHuman, humanToBytes } from './bytes.ts';
export { hexToRgb, hexToRgba, type Rgb, type Rgba, rgbToHex } from './color.ts';
export {
  celsiusToDelisle,
  celsiusToFahrenheit,
  celsiusToKelvin,
  celsiusToNewton,
  celsiusToRankine,
  celsiusToReaumur,
  celsiusToRomer,
  delisleToCelsius,
  fahrenheitToCelsius,
  fahrenheitToKelvin,
  fahrenheitToRankine,
  kelvinToCelsius,
  kelvinToFahrenheit,
  kelvinToRankine,
  newtonToCelsius,
  rankineToCelsius,
  rankineToFahrenheit,
  rankineToKelvin,
  reaumurToCelsius,
  romerToCelsius,
} from './degrees.ts';
export {
  type DurationStyle,
  humanToSeconds,
  type SecondsToHumanOptions,
  secondsToHms,
  secondsToHuman,
} from './duration.ts';
export { modeToRwx, octalToRwx, permissionsConvert, rwxToOctal } from './permissions.ts';
export { type TempConvertOptions, type TemperatureUnit, tempConvert, tempConvertAll } from './temperature.ts';
