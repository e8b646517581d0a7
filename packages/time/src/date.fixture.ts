import { run } from '@shellac/testing';

/** Zones with odd offsets, a change of half an hour, a skipped midnight and a skipped day. */
export const ZONES = [
  'UTC',
  'America/St_Johns',
  'America/Santiago',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'Europe/London',
  'Africa/Monrovia',
  'Pacific/Apia',
];

/** What one run of GNU `date` makes of each line. */
export function gnuDate(lines: string[], format: string, TZ: string): string[] {
  const input = lines.map((line) => `${line}\n`).join('');
  const { stdout } = run(['date', '-f', '-', `+${format}~`], { input, env: { TZ, LC_ALL: 'C' } });
  return stdout.split('~\n').slice(0, -1);
}

export function formatted(seconds: number[], format: string, TZ: string): string[] {
  return gnuDate(
    seconds.map((second) => `@${second}`),
    format,
    TZ,
  );
}

export const at = (second: number): Date => new Date(second * 1000);
