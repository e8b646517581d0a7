import { MONTHS, WEEKDAYS } from './civil.ts';

/** The parts of a timestamp, as they were written. */
export type Fields = Partial<
  Record<'epoch' | 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'fraction' | 'zone', string>
>;

let patterns: RegExp[] | undefined;

/** Splits a timestamp that is in one of the known forms, with single spaces and nothing around it. */
export function fieldsIn(text: string): Fields | undefined {
  patterns ??= forms().map((form) => new RegExp(`^${form}$`, 'i'));
  for (const pattern of patterns) {
    const fields = pattern.exec(text)?.groups;
    if (fields) return fields;
  }
  return undefined;
}

function forms(): string[] {
  const anyOf = (names: string[]) => names.flatMap((name) => [name, name.slice(0, 3)]).join('|');
  const two = (field: string) => String.raw`(?<${field}>\d\d)`;
  const weekday = `(?:(?:${anyOf(WEEKDAYS)})(?:, ?| ))?`;
  const [year, month, day] = [String.raw`(?<year>\d{4})`, `(?<month>${anyOf(MONTHS)})`, String.raw`(?<day>\d\d?)`];
  const fraction = String.raw`(?:[.,](?<fraction>\d+))?`;
  const clock = (colon: string) => `${two('hour')}${colon}${two('minute')}(?:${colon}${two('second')}${fraction})?`;
  const time = clock(':');
  // Any word is taken for a zone, so that the error can say what is wrong with it.
  const zone = String.raw`(?: ?(?<zone>[a-z]{1,5}|[-+]\d\d(?::?\d\d)?))?`;
  // In 2024-03-05-14:07 the end is more likely a time than an offset.
  const noTime = String.raw`(?!-[\d:]+$)`;
  return [
    String.raw`${weekday}${year}(?<mark>[-/])${two('month')}\k<mark>${two('day')}(?:[T ]${time}|${noTime})${zone}`,
    `${year}${two('month')}${two('day')}T${clock('')}${zone}`,
    `${day}/${month}/${year}:${time}${zone}`,
    `${weekday}${day} ${month} ${year} ${time}${zone}`,
    `${weekday}${month} ${day} ${time} ${year}${zone}`,
    `${weekday}${month} ${day} ${time}${zone}(?: ${year})?`,
    `${weekday}${month} ${day} ${year} ${time}${zone}`,
    String.raw`@(?<epoch>-?\d+)${fraction}${zone}`,
  ];
}
