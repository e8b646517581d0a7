interface Constraint {
  operator: string;
  version: string;
}

/** Reads `git>=2.30,<3`. Text of any other form has no answer. */
export function parseConstrained(item: string): { command: string; constraints: Constraint[] } | undefined {
  const start = item.search(/[<>]|[=!]=/);
  if (start < 1) return undefined;
  const constraints: Constraint[] = [];
  for (const text of item.slice(start).split(',')) {
    const [, operator, version] = /^([<>]=?|[=!]=)(\d+(?:\.\d+)*)$/.exec(text) ?? [];
    if (!operator || !version) return undefined;
    constraints.push({ operator, version });
  }
  return { command: item.slice(0, start), constraints };
}

/** Parts after the third count only where a constraint has them, so that 1.2.3.4 meets `==1.2.3`. */
export function significant(found: string, constraints: readonly Constraint[]): string {
  return found.split('.', Math.max(3, ...constraints.map(({ version }) => version.split('.').length))).join('.');
}

export function satisfies(found: string, constraints: readonly Constraint[]): boolean {
  return constraints.every(({ operator, version }) => {
    const relation = relationOf(found, version);
    return operator === '!=' ? relation !== '=' : operator.includes(relation);
  });
}

function relationOf(left: string, right: string): '<' | '=' | '>' {
  const [lefts, rights] = [left.split('.'), right.split('.')];
  for (let at = 0; at < Math.max(lefts.length, rights.length); at++) {
    const difference = BigInt(lefts[at] ?? 0) - BigInt(rights[at] ?? 0);
    if (difference !== 0n) return difference < 0n ? '<' : '>';
  }
  return '=';
}
