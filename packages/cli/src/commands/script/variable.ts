import { identifier, type Shell } from '../../bash/shell.ts';
import { Failure } from '../../command/failure.ts';

/** Refuses a VAR that cannot be assigned, before anything is asked or created for it. */
export function checkAssignable(name: string, shell: Shell): void {
  const [isReadOnly] = shell.expand(`"$(unset -v ${identifier(name)} 2>/dev/null || echo yes)"`);
  if (isReadOnly) throw new Failure(`${name} is read-only`);
}
