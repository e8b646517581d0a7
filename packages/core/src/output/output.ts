import { shared } from '../shared.ts';
import { encode } from '../system/bytes.ts';
import { writeAsNodeDoes } from './console.ts';

type Standard = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } };

/** Whom a package speaks to in a process that runs a command, which may be on behalf of another process. */
export interface Audience {
  write(text: string): void;
  /** Tells whether it has yet to be warned about `topic`, and notes that it now has been. */
  isNew(topic: string): boolean;
}

const warned = /* @__PURE__ */ new Set<string>();

const stage = () => shared<{ audience?: Audience }>('@shellac/audience', () => ({}));

/** Has {@link report} and {@link warnOnce} speak to `audience` from now on. */
export function speakTo(audience: Audience): void {
  stage().audience = audience;
}

/** Has stdout and stderr write at once, as they do to a file. What Node has queued for a pipe is lost on an exit. */
export function writeAtOnce(): void {
  for (const stream of [process.stdout, process.stderr] as Standard[]) stream._handle?.setBlocking?.(true);
}

/** Writes on stderr. As with `console.error`, a failure to do so does not end the script. */
export function report(text: string): void {
  const { audience } = stage();
  if (audience) return void audience.write(text);
  writeAtOnce();
  writeSafely(process.stderr, exact(text));
}

/** Writes as `stream.write` does, but a failure is only for `done` to know, and not an error that nobody catches. */
export function writeSafely(
  stream: NodeJS.WriteStream,
  chunk: string | Uint8Array,
  done?: (error: Error | null | undefined) => void,
): boolean {
  return stream.write(chunk, (error) => {
    if (error && stream.listenerCount('error') === 0) stream.once('error', () => {});
    done?.(error);
  });
}

/** Reports a warning, unless the script has had one about `topic`, which must be fit for the name of a file. */
export function warnOnce(topic: string, warning: string): void {
  if (stage().audience?.isNew(topic) ?? !warned.has(topic)) report(`Warning: ${warning}\n`);
  warned.add(topic);
}

export function print(text: string): void {
  process.stdout.write(exact(text));
}

/** Calls `observer` after each write to a stream, until the returned function is called. */
export function observeWrites(
  stream: NodeJS.WriteStream,
  observer: (chunk: string | Uint8Array, encoding: BufferEncoding | undefined) => void,
): () => void {
  if (process.versions.bun || process.versions.deno) writeAsNodeDoes();
  const original = stream.write;
  let isActive = true;
  const observed = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const hasRoom: boolean = Reflect.apply(original, stream, [chunk, ...rest]);
    if (isActive) observer(chunk, typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : undefined);
    return hasRoom;
  };
  stream.write = observed;
  return () => {
    isActive = false;
    if (stream.write === observed) stream.write = original;
  };
}

function exact(text: string): string | Buffer {
  return text.isWellFormed() ? text : encode(text);
}
