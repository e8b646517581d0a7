/** The `status` of a command whose list may be empty: 1 if it is, as from `grep`. */
export function failIfEmpty(list: readonly unknown[]): number {
  return list.length > 0 ? 0 : 1;
}
