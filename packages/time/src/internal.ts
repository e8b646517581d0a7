// What shellac's other packages use of this one. It is no part of the API, and may change in any release.
export { isTzFollowed } from './tz.ts';
export { checkDate, DAY_MS, HOUR_MS, MINUTE_MS, type Offsets, offsetsOf } from './zone.ts';
