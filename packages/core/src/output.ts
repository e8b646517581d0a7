import { encode } from './file.ts';

type Standard = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } };

/** Has stdout and stderr write at once, as they do to a file. What Node has queued for a pipe is lost on an exit. */
export function writeAtOnce(): void {
  for (const stream of [process.stdout, process.stderr] as Standard[]) stream._handle?.setBlocking?.(true);
}

/** Writes on stderr. As with `console.error`, a failure to do so does not end the script. */
export function report(text: string): void {
  writeAtOnce();
  process.stderr.write(exact(text), (error) => {
    if (error && process.stderr.listenerCount('error') === 0) process.stderr.once('error', () => {});
  });
}

export function print(text: string): void {
  process.stdout.write(exact(text));
}

/** Joins the parts of a message by spaces, showing those that are not strings as `util.inspect` does. */
export function joinParts(parts: readonly unknown[]): string {
  return parts
    .map((part) => (typeof part === 'string' ? part : process.getBuiltinModule('node:util').inspect(part)))
    .join(' ');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : joinParts([error]);
}

/** Calls `observer` after each write to a stream, until the returned function is called. */
export function observeWrites(
  stream: NodeJS.WriteStream,
  observer: (chunk: string | Uint8Array, encoding: BufferEncoding | undefined) => void,
): () => void {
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
