import type { CharacterSet } from './set.ts';
import type { Assertion, Tree } from './tree.ts';

/**
 * A state of a nondeterministic automaton. A fork prefers `next` to `other`.
 * `mark` is for whoever runs the program, to note when it was last here.
 */
export type Step = { mark: number } & (
  | { op: 'read'; id: number; has: CharacterSet; next: Step }
  | { op: 'assert'; holds: Assertion; next: Step }
  | { op: 'fork'; next: Step; other: Step }
  | { op: 'save'; slot: number; spare: boolean; next: Step }
  | { op: 'reference'; slot: number; next: Step }
  | { op: 'match' }
);

interface Variant {
  /** Reads the text from right to left. */
  backward?: boolean;
  /** Saves where each group matched. */
  groups?: boolean;
}

/** Thompson's construction. Each part is built in front of what follows it. */
export function assemble(tree: Tree, { backward = false, groups = false }: Variant = {}): Step {
  let reads = 0;
  const read = (has: CharacterSet, next: Step): Step => ({ mark: -1, op: 'read', id: reads++, has, next });

  const build = (node: Tree, next: Step, spare = false): Step => {
    switch (node.kind) {
      case 'character':
        return read((code) => code === node.code, next);
      case 'set':
        return read(node.has, next);
      case 'assertion':
        return { mark: -1, op: 'assert', holds: node.holds, next };
      case 'reference':
        return { mark: -1, op: 'reference', slot: 2 * node.group, next };
      case 'sequence':
        return (backward ? node.items : node.items.toReversed()).reduce((rest, item) => build(item, rest), next);
      case 'choice':
        return node.items.map((item) => build(item, next)).reduceRight((other, first) => fork(first, other));
      case 'group': {
        if (!groups) return build(node.item, next);
        const save = (slot: number, next: Step): Step => ({ mark: -1, op: 'save', slot, spare, next });
        return save(2 * node.group, build(node.item, save(2 * node.group + 1, next)));
      }
      case 'repeat':
        return repeat(node, next);
    }
  };

  const repeat = ({ item, min, max }: Tree & { kind: 'repeat' }, next: Step): Step => {
    let first = next;
    let required = min;
    if (max === Infinity) {
      // `x*` is built as `(x+)?`, so that only the first round may be empty, as POSIX asks.
      const again = fork(next, next);
      again.next = build(item, again, min > 1);
      first = min === 0 ? fork(again.next, next) : again.next;
      required--;
    } else if (groups && item.kind === 'group') {
      // glibc prefers more rounds to longer ones, as `((x)?x)?` does, and that shows in the groups.
      for (let rounds = next, left = max - min; left > 0; left--) {
        rounds = build(item, rounds, left === 1 && min > 0);
        first = fork(rounds, first);
      }
    } else {
      for (let left = max - min; left > 0; left--) first = fork(build(item, first), next);
    }
    for (; required > 0; required--) first = build(item, first);
    return first;
  };

  return build(tree, { mark: -1, op: 'match' });
}

function fork(next: Step, other: Step): Step & { op: 'fork' } {
  return { mark: -1, op: 'fork', next, other };
}
