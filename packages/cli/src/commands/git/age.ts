const count = (number: number, unit: string) => `${number} ${unit}${number === 1 ? '' : 's'}`;

/** How long ago a date was, rounded and worded as in git's relative dates. */
export function age(date: Date, now = Date.now()): string {
  const seconds = Math.floor((now - date.getTime()) / 1000);
  return seconds < 0 ? 'in the future' : `${span(seconds)} ago`;
}

function span(seconds: number): string {
  if (seconds < 90) return count(seconds, 'second');
  const minutes = Math.round(seconds / 60);
  if (minutes < 90) return count(minutes, 'minute');
  const hours = Math.round(minutes / 60);
  if (hours < 36) return count(hours, 'hour');
  const days = Math.round(hours / 24);
  if (days < 14) return count(days, 'day');
  if (days < 70) return count(Math.round(days / 7), 'week');
  if (days < 365) return count(Math.round(days / 30), 'month');
  if (days >= 5 * 365) return count(Math.floor((days + 183) / 365), 'year');
  const months = Math.round((days * 12) / 365);
  const years = count(Math.floor(months / 12), 'year');
  return months % 12 === 0 ? years : `${years}, ${count(months % 12, 'month')}`;
}
