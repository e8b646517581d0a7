import { appendFileSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder: string | undefined;

/** A path in a folder that is removed when the benchmark ends. */
export function scratchPath(name: string): string {
  if (!folder) {
    const made = mkdtempSync(join(tmpdir(), 'shellac-bench-'));
    process.on('exit', () => rmSync(made, { recursive: true, force: true }));
    folder = made;
  }
  return join(folder, name);
}

/** A file of these pieces, made the first time that it is asked for. */
export function sample(name: string, pieces: () => Iterable<string>, mode = 0o644): string {
  const path = scratchPath(name);
  if (!existsSync(path)) for (const piece of pieces()) appendFileSync(path, piece, { mode });
  return path;
}

/** The same for each run, in no order, and never repeating. */
export const scattered = (at: number): number => (at * 48_271) % 99_999_989;

/** The lines of two logs, of which 1% are errors. grep is much faster on the second, which has few capitals. */
const LOGS = {
  access: (at: number) =>
    `2026-01-01T00:00:${String(at % 60).padStart(2, '0')}Z ${at % 100 === 37 ? 'ERROR' : 'INFO'} worker-${at % 16} ` +
    `GET /api/v1/Items/${(at * 7919) % 1_000_003} status=200 bytes=${(at * 31) % 65_536} took ${at % 997}ms${' Retry'.repeat(at % 5)}\n`,
  request: (at: number) =>
    `2026-01-01T00:00:${String(at % 60).padStart(2, '0')} host${at % 40} ${at % 100 === 37 ? 'ERROR' : 'INFO'} request ` +
    `id=${scattered(at).toString(16).padStart(12, '0')} path=/api/v1/users took ${at % 997}ms\n`,
};

export type Log = keyof typeof LOGS;
export const LOG_NAMES = Object.keys(LOGS) as Log[];

export function gigabyteLog(log: Log = 'access'): string {
  return sample(`${log}.log`, function* () {
    const block = Array.from({ length: 100_000 }, (_, at) => LOGS[log](at)).join('');
    for (let size = 0; size < 1e9; size += block.length) yield block;
  });
}

/** A file of so many millions of lines. */
export function millions(name: string, count: number, line: (at: number) => string): string {
  return sample(name, function* () {
    for (let from = 0; from < count * 1e6; from += 1e5)
      yield Array.from({ length: 1e5 }, (_, at) => line(from + at)).join('');
  });
}

export function millionLines(log: Log): string {
  return millions(`${log}.million.log`, 1, LOGS[log]);
}

/** 200,000 empty files, 20 to a folder, three folders down. */
export function largeTree(): string {
  const root = scratchPath('tree');
  for (let at = existsSync(root) ? Infinity : 0; at < 10_000; at++) {
    const folder = `${root}/project-${at % 20}/module-${at % 500}/part-${at}`;
    mkdirSync(folder, { recursive: true });
    for (let file = 0; file < 20; file++)
      appendFileSync(`${folder}/file-${scattered(at + file) % 1000}-${file}.txt`, '');
  }
  return root;
}

export function record(id: number) {
  return {
    id,
    host: `web-${id % 500}.example.com`,
    up: id % 7 !== 0,
    load: (id % 400) / 100,
    tags: ['eu', 'prod'],
    disk: { used: id * 4096, path: '/var' },
  };
}

/** An array of records, 40 MB without white space. */
export function largeJson(): string {
  return sample('records.json', () => [JSON.stringify(Array.from({ length: 327_000 }, (_, id) => record(id)))]);
}
