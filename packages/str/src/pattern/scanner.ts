import { codeAt, unitsOf } from '../character.ts';

/** A place in the source of a pattern. */
export class Scanner {
  readonly source: string;
  at = 0;

  constructor(source: string) {
    this.source = source;
  }

  get done(): boolean {
    return this.at >= this.source.length;
  }

  sees(token: string): boolean {
    return this.source.startsWith(token, this.at);
  }

  /** Moves past a token, if it comes next. */
  skip(token: string): boolean {
    const found = this.sees(token);
    if (found) this.at += token.length;
    return found;
  }

  /** Moves past what a sticky expression matches, if that comes next. */
  read(sticky: RegExp): RegExpExecArray | undefined {
    sticky.lastIndex = this.at;
    const found = sticky.exec(this.source) ?? undefined;
    if (found) this.at = sticky.lastIndex;
    return found;
  }

  /** Moves past one character, and gives its code point. */
  next(): number {
    const code = codeAt(this.source, this.at);
    this.at += unitsOf(code);
    return code;
  }
}
