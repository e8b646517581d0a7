/**
 * A value that is the same for every copy of a package in this thread, as when a project has some packages and the
 * executable lends the rest. Copies may be of different releases, so the shape under a name must never change.
 */
export function shared<Value>(name: string, make: () => Value): Value {
  const [values, key] = [globalThis as Record<symbol, Value | undefined>, Symbol.for(name)];
  values[key] ??= make();
  return values[key];
}
