import type { Child } from './child.ts';
import { forgetTable, processTable, type Row } from './table.ts';

/** Some children, and all that they start. */
export class Family {
  readonly children: Child[] = [];
  /** An orphan that still writes to one of these pipes is a member. */
  readonly pipes = new Set<string>();
  /** Whether each child leads a session, and so a process group, of its own. */
  readonly #hasSessions: boolean;
  /** A member that has been seen stays one when its parent dies. */
  #seen = new Set<number>();

  constructor(hasSessions: boolean) {
    this.#hasSessions = hasSessions;
  }

  add(child: Child): void {
    this.children.push(child);
    forgetTable();
  }

  /** Signals the children alone, or their groups. */
  tell(signal: NodeJS.Signals): void {
    for (const pid of this.#heads()) send(this.#hasSessions ? -pid : pid, signal);
  }

  /** Signals every member once, and gives their pids. They are found first, while each still has its parent. */
  kill(...signals: NodeJS.Signals[]): number[] {
    const [members, heads] = [this.members(), this.#heads()];
    const others = members.filter(({ pid, group }) => !heads.includes(this.#hasSessions ? group : pid));
    for (const signal of signals) {
      this.tell(signal);
      for (const { pid } of others) send(pid, signal);
    }
    return members.map(({ pid }) => pid);
  }

  members(): Row[] {
    const [table, heads] = [processTable().filter(({ pid }) => pid !== process.pid), this.#heads()];
    const members = new Set(
      table.filter(
        ({ pid, session, outputs }) =>
          this.#seen.has(pid) ||
          heads.includes(this.#hasSessions ? session : pid) ||
          outputs.some((file) => this.pipes.has(file ?? '')),
      ),
    );
    // The loop also visits what it adds.
    for (const { pid } of members) for (const row of table) if (row.parent === pid) members.add(row);
    this.#seen = new Set([...members].map(({ pid }) => pid));
    return [...members];
  }

  /** A session keeps its number for as long as it has a member, but the pid of a child that has ended is free. */
  #heads(): number[] {
    return this.children.flatMap(({ pid, isRunning }) => (pid && (isRunning || this.#hasSessions) ? pid : []));
  }
}

function send(target: number, signal: NodeJS.Signals): void {
  try {
    process.kill(target, signal);
  } catch {
    // It has ended, or belongs to another user.
  }
}
