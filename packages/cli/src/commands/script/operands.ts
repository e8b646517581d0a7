import { parse, timestamp } from '@shellac/time';

const UNIT_SECONDS: Record<string, number> = { m: 60, h: 3600, d: 86_400 };

/** Reads a DURATION, such as `0.5` or `10m`, as milliseconds. An operand that was left out stays `undefined`. */
export function duration(word: string, label?: string): number;
export function duration(word: string | undefined, label?: string): number | undefined;
export function duration(word: string | undefined, label = 'DURATION'): number | undefined {
  if (word === undefined) return undefined;
  const [, number, unit = ''] = /^(\d+(?:\.\d*)?|\.\d+)([smhd])?$/.exec(word) ?? [];
  // Multiplying by 1000 would make 1.1 s a little more than 1100 ms.
  const ms = Number(`${number}e3`) * (UNIT_SECONDS[unit] ?? 1);
  if (Number.isFinite(ms)) return ms;
  throw new RangeError(
    `${label} must be a number of seconds, 0 or more, with an optional s, m, h or d, got ${JSON.stringify(word)}`,
  );
}

/** Milliseconds as the seconds that `sleep` and `flock` take. */
export function seconds(ms: number): string {
  return String(Math.round(ms) / 1000);
}

/** Reads a SIGNAL: a number, or a name in any case, with or without `SIG`. */
export function signal(word: string | undefined): NodeJS.Signals | undefined {
  if (word === undefined) return undefined;
  const wanted = word.toUpperCase().replace(/^(SIG)?/, 'SIG');
  const found = Object.entries(process.getBuiltinModule('node:os').constants.signals).find(([name, number]) =>
    /^\d+$/.test(word) ? number === Number(word) : name === wanted,
  );
  if (found) return found[0] as NodeJS.Signals;
  throw new RangeError(`SIGNAL must be the name or the number of a signal, got ${JSON.stringify(word)}`);
}

/** Reads a TIME: epoch seconds, or a date and time that is local unless it has an offset. */
export function time(word: string | undefined): Date | undefined {
  if (word === undefined) return undefined;
  if (/^-?\d+(\.\d+)?$/.test(word)) return new Date(Number(`${word}e3`));
  const [, day, clock = '00:00', second = ':00', zone = ''] =
    /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d)?)?(Z|[-+]\d\d:\d\d)?$/.exec(word) ?? [];
  const text = `${day}T${clock}${second}`;
  // Date would take 30 February for a day in March.
  if (!new Date(`${text}Z`).toJSON()?.startsWith(text)) {
    throw new RangeError(
      `TIME must be epoch seconds or a real YYYY-MM-DD[ HH:MM[:SS]][Z|±HH:MM], got ${JSON.stringify(word)}`,
    );
  }
  const date = parse(text + zone);
  const isSkipped = !zone && timestamp('%FT%T', { date }) !== text;
  // A day whose midnight is skipped still has a beginning.
  if (!isSkipped || word === day) return date;
  throw new RangeError(`TIME must be one that the local clocks do not skip, got ${JSON.stringify(word)}`);
}
