/** When a job fires. Each list is in ascending order. */
export interface Schedule {
  minutes: number[];
  hours: number[];
  days: number[];
  months: number[];
  /** Sunday is 0. */
  weekdays: number[];
  /** Whether a day has to match only one of `days` and `weekdays`. */
  eitherDay: boolean;
  /** Whether it is set for times of day, and so fires once for each however the clocks change. */
  isFixed: boolean;
  /** Whether cron picks a value at random when it loads the job. The lists then hold all that it could. */
  isRandom: boolean;
}

interface Field {
  label: string;
  min: number;
  max: number;
  /** The names of the values from `min` up. */
  names?: string;
}

const MINUTE: Field = { label: 'minute', min: 0, max: 59 };
const HOUR: Field = { label: 'hour', min: 0, max: 23 };
const DAY: Field = { label: 'day of month', min: 1, max: 31 };
const MONTH: Field = { label: 'month', min: 1, max: 12, names: 'jan feb mar apr may jun jul aug sep oct nov dec' };
const WEEKDAY: Field = { label: 'day of week', min: 0, max: 7, names: 'sun mon tue wed thu fri sat' };

const MACROS: Record<string, string> = {
  '@yearly': '0 0 1 1 *',
  '@annually': '0 0 1 1 *',
  '@monthly': '0 0 1 * *',
  '@weekly': '0 0 * * 0',
  '@daily': '0 0 * * *',
  '@midnight': '0 0 * * *',
  '@hourly': '0 * * * *',
};

/** Reads an expression, or throws a SyntaxError. `@reboot` has no schedule. */
export function parseSchedule(expression: string): Schedule | undefined {
  const fields = expression.match(/[^ \t]+/g) ?? [];
  const [minute = '', hour = '', day = '', month = '', weekday = ''] = fields;
  if (fields.length === 1 && minute.startsWith('@')) {
    if (minute === '@reboot') return undefined;
    const rule = `a macro must be one of ${Object.keys(MACROS).join(', ')} and @reboot`;
    return parseSchedule(MACROS[minute] ?? refuse(rule, minute));
  }
  if (fields.length !== 5) refuse('it must have five fields', expression);
  return {
    minutes: valuesOf(minute, MINUTE),
    hours: valuesOf(hour, HOUR),
    days: valuesOf(day, DAY),
    months: valuesOf(month, MONTH),
    weekdays: valuesOf(weekday, WEEKDAY),
    eitherDay: !day.startsWith('*') && !weekday.startsWith('*'),
    isFixed: !minute.startsWith('*') && !hour.startsWith('*'),
    isRandom: expression.includes('~'),
  };
}

function valuesOf(list: string, field: Field): number[] {
  const values = new Set<number>();
  for (const item of list.split(',')) {
    const [, single, start, end, step = '1'] =
      /^(?:(\w+)|(?:\*|(?=\w+-\w|\w*~)(\w*)[-~](\w*))(?:\/(\d+))?)$/.exec(item) ??
      refuse(`the ${field.label} must be a list of *, N, N-M, */STEP or N-M/STEP`, list);
    const [from, to] = [single ?? start, single ?? end];
    const first = from ? numberOf(from, field) : field.min;
    const named = to ? numberOf(to, field) : field.max;
    // Sunday is at both ends of the week.
    const last = field === WEEKDAY && named === 0 && first > 0 ? field.max : named;
    if (first > last) refuse(`a range of the ${field.label} must not run backwards`, item);
    if (Number(step) === 0) refuse(`a step of the ${field.label} must be 1 or more`, item);
    for (let value = first; value <= last; value += Number(step)) values.add(field === WEEKDAY ? value % 7 : value);
  }
  return [...values].sort((a, b) => a - b);
}

function numberOf(word: string, { label, min, max, names }: Field): number {
  const place = names?.split(' ').indexOf(word.toLowerCase()) ?? -1;
  const value = /^\d+$/.test(word) ? Number(word) : min + place;
  if (value >= min && value <= max) return value;
  const named = names ? ` or from ${names.slice(0, 3)} to ${names.slice(-3)}` : '';
  return refuse(`the ${label} must be from ${min} to ${max}${named}`, word);
}

function refuse(rule: string, got: string): never {
  throw new SyntaxError(`Cannot read a cron expression: ${rule}, got ${JSON.stringify(got)}`);
}
