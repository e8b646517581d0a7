// What shellac's other packages use of this one. It is no part of the API, and may change in any release.
export { checkDate, DAY_MS, HOUR_MS, isInRange, MINUTE_MS } from './civil.ts';
export { formatIn } from './format.ts';
export { monthNamed } from './parse.ts';
export { changeBetween, type Offsets, wallAt } from './zone/clock.ts';
export { localZone, offsetsOf, zoneOf } from './zone/lookup.ts';
