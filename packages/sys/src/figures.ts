/** The unit of `/proc/stat` and `/proc/PID/stat`, which is the same on every architecture that Node runs on. */
export const TICKS_PER_SECOND = 100;

/** The fields of a record that have a value, so that one which is unknown is absent. */
export function known<Fields extends object>(
  fields: Fields,
): { [Key in keyof Fields]?: Exclude<Fields[Key], undefined> } {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as ReturnType<
    typeof known<Fields>
  >;
}

/** Nothing is 0% of nothing. */
export function percentOf(part: number, whole: number): number {
  return whole > 0 ? (part * 100) / whole : 0;
}
