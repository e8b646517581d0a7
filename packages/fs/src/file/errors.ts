export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? codeInMessage(error);
}

/** For the rarer errors of a write, such as a file that is too large, Deno gives only the number, in the message. */
function codeInMessage(error: unknown): string | undefined {
  const errno = error instanceof Error ? /\(os error (\d+)\)$/.exec(error.message)?.[1] : undefined;
  return errno && process.getBuiltinModule('node:util').getSystemErrorName(-errno);
}

/** An error as Node would have made it, had the system refused the call. */
export function systemError(code: string, syscall: string, path: string): NodeJS.ErrnoException {
  // On Node 24, an `import` of this module loads networking and worker threads.
  const { getSystemErrorMap } = process.getBuiltinModule('node:util');
  const [errno, [, reason] = [code, 'unknown error']] =
    [...getSystemErrorMap()].find(([, [name]]) => name === code) ?? [];
  return Object.assign(new Error(`${code}: ${reason}, ${syscall} '${path}'`), { errno, code, syscall, path });
}

/** Runs calls whose errors would name no file, or a temporary one, and makes them name `path`. */
export function naming<T>(path: string, calls: () => T): T {
  try {
    return calls();
  } catch (error) {
    const code = codeOf(error);
    const { syscall = codeInMessage(error) && 'write' } = error as NodeJS.ErrnoException;
    throw code && syscall ? systemError(code, syscall, path) : error;
  }
}

/** Runs a call that the system may refuse with one of `codes`, and tells whether it went through. */
export function succeeds(codes: readonly string[], call: () => void): boolean {
  try {
    call();
    return true;
  } catch (error) {
    if (codes.includes(codeOf(error) ?? '')) return false;
    throw error;
  }
}
