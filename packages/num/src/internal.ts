// What shellac's other packages use of this one. It is no part of the API, and may change in any release.
export { subtotalsOf } from './statistics/subtotals.ts';
