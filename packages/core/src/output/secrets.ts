import { shared } from '../shared.ts';

const MASK = '***';

/** A shorter line of a secret, such as a brace, is likely to turn up elsewhere. */
const MIN_LINE_LENGTH = 12;

/** Where every copy of this package keeps the secrets, so that one hides what another has been told. */
const REGISTRY = '@shellac/secrets';

/**
 * What lies between the user of a URL and its host. People paste a password with a `/` or an `@` as it is, so only a
 * port before a path is no password.
 */
const URL_PASSWORD = /(?<=:\/\/[^\s/:[]*:)(?!\d+[/?#])(?:[^\s/]+(?=@)|(?:(?!:\/\/)\S){1,1024}?(?=@[^@]*?(?:[\s/]|$)))/g;

/** Has {@link conceal} hide a secret until the returned function is called. */
export function addSecret(secret: string): () => void {
  const spellings = spellingsOf(secret);
  registry().add(spellings);
  return () => void registry().delete(spellings);
}

/** Puts `***` for each secret and for the password of each URL. Text must pass through here before it is cut short. */
export function conceal(text: string): string {
  const spans: [start: number, end: number][] = [];
  for (const spelling of [...registry()].flat()) {
    for (let at = text.indexOf(spelling); at !== -1; at = text.indexOf(spelling, at + 1)) {
      spans.push([at, at + spelling.length]);
    }
  }
  if (text.includes('://')) {
    for (const { index, 0: password } of text.matchAll(URL_PASSWORD)) spans.push([index, index + password.length]);
  }

  // Secrets may overlap, and replacing one first would leave a part of the other.
  let shown = '';
  let done = 0;
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    if (start >= done) shown += text.slice(done, start) + MASK;
    done = Math.max(done, end);
  }
  return shown + text.slice(done);
}

/**
 * Hides secrets in an error that has come from the system or a program, and in its causes. Node prints every enumerable
 * field of an error that nobody catches, so one that holds a secret keeps its value but is no longer listed.
 */
export function concealError<Failure extends Error>(error: Failure): Failure {
  const isSecret = (value: unknown) => typeof value === 'string' && conceal(value) !== value;
  for (const name of ['stack', 'message'] as const) if (isSecret(error[name])) error[name] = conceal(error[name] ?? '');
  for (const [name, value] of Object.entries(error)) {
    if (isSecret(Array.isArray(value) ? value.join(' ') : value))
      Object.defineProperty(error, name, { enumerable: false });
  }
  if (error.cause instanceof Error) concealError(error.cause);
  return error;
}

function registry(): Set<readonly string[]> {
  return shared(REGISTRY, () => new Set());
}

/** As it is and as it gets quoted: for a shell, in JSON, by `util.inspect` and in a URL. */
function spellingsOf(secret: string): string[] {
  // The lines of a key may be shown indented, or one by one.
  const lines = secret
    .split('\n')
    .map((line) => line.trim())
    .filter(({ length }) => length >= MIN_LINE_LENGTH);
  // One that was read from a file may be used without its newline.
  const texts = [secret, secret.trim(), ...lines];
  const spellings = texts.flatMap((text) => {
    const json = JSON.stringify(text).slice(1, -1);
    const inspected = json.replaceAll('\\"', '"');
    const quoted = [text.replaceAll("'", "'\\''"), json, inspected, inspected.replaceAll("'", "\\'")];
    return [text, ...quoted, encodeURIComponent(text.toWellFormed())];
  });
  return secret.trim() === '' ? [] : [...new Set(spellings)];
}
