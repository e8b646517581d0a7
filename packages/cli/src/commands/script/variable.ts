import { identifier, type Shell } from '../../bash/shell.ts';
import { Failure } from '../../command/failure.ts';

/** Refuses a VAR that cannot be assigned, before anything is asked or created for it. */
export function checkAssignable(name: string, shell: Shell): void {
  const [isReadOnly] = shell.expand(`"$(builtin unset -v ${identifier(name)} 2>/dev/null || builtin echo yes)"`);
  if (isReadOnly) throw new Failure(`${name} is read-only`);
}
