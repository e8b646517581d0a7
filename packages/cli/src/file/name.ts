export const EXTENSION = /\.[cm]?[jt]s$/;

/** Whether a word that names no command is meant as a file. A bare word never is, so that a typing error runs nothing. */
export function isPathOfScript(word: string): boolean {
  return !word.startsWith('-') && (word.includes('/') || EXTENSION.test(word));
}
