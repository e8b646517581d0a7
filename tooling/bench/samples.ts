import { appendFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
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

/** A log of 1 GB, in lines of about 100 bytes, of which 1% are errors. */
export function gigabyteLog(): string {
  const line = (at: number) =>
    `2026-01-01T00:00:${String(at % 60).padStart(2, '0')}Z ${at % 100 === 37 ? 'ERROR' : 'INFO'} worker-${at % 16} ` +
    `GET /api/v1/Items/${(at * 7919) % 1_000_003} status=200 bytes=${(at * 31) % 65_536} took=${at % 997}ms${' Retry'.repeat(at % 5)}\n`;
  return sample('app.log', function* () {
    const block = Array.from({ length: 100_000 }, (_, at) => line(at)).join('');
    for (let size = 0; size < 1e9; size += block.length) yield block;
  });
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
