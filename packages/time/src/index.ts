export { type Amount, add, type CalendarUnit, startOf } from './calendar.ts';
export { daysInMonth, isLeapYear } from './civil.ts';
export { strftime } from './format.ts';
export { fromLdapTime, type ParseOptions, parse } from './parse.ts';
export { type SleepUntilOptions, sleepUntil } from './sleep.ts';
export { greet, type TimestampOptions, timestamp } from './timestamp.ts';
export { type Transition, transitions } from './transitions.ts';
export type { ZoneOptions } from './zone/lookup.ts';
