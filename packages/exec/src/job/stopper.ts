/** How a job is stopped. */
export interface Stopping {
  killSignal: NodeJS.Signals;
  killAfterMs: number;
}

/**
 * What stops a job where this process cannot: on another host, or after its own death. It is a POSIX script that takes
 * `SIGNAL TENTHS PID...`, sends the signal to those processes, their groups and their descendants, and kills any that are
 * left after so many tenths of a second. They are held still until all have the signal, or one would take the end of
 * another for the end of its input, or for its turn to go on. Each line of the table starts with the name of its file,
 * which a process cannot forge with a newline in its own name.
 */
export const STOPPER = `
  trap '' HUP INT PIPE QUIT TERM
  export LC_ALL=C
  signal=$1 tenths=$2; shift 2; pids=$*
  table() {
    if [ -r /proc/self/stat ]; then grep -s '' /proc/[0-9]*/stat | sed -n 's|^/proc/\\([0-9]*\\)/stat:.*) |\\1 |p'
    else ps -A -o pid= -o state= -o ppid= -o pgid=; fi
  }
  living() {
    table | awk -v roots="$*" -v self=$$ '
      { state[$1] = $2; parent[$1] = $3; group[$1] = $4 }
      END {
        count = split(roots, list); while (count) root[list[count--]] = 1
        for (pid in state) {
          ours = steps = 0
          for (up = pid; (up in state) && up != self && steps++ < NR; up = parent[up])
            if ((up in root) || (group[up] in root)) ours = 1
          if (ours && up != self && state[pid] !~ /^Z/) printf "%s ", pid
        }
      }'
  }
  pids=$(living "$@")
  [ "$signal" = 0 ] || { kill -s STOP $pids; kill -s "$signal" $pids; }
  while pids=$(living "$@" $pids); [ -n "$pids" ] && [ "$tenths" -gt -10 ]; do
    [ "$signal" = STOP ] || kill -s CONT $pids
    [ "$tenths" -gt 0 ] || kill -s KILL $pids
    tenths=$((tenths - 1))
    sleep 0.1 || sleep 1
  done`;

/** The first two operands of {@link STOPPER}. Without a signal it only waits, and then kills. */
export function stopperOperands({ killSignal, killAfterMs }: Stopping, hasBeenSent = false): string {
  const tenths = Math.min(Math.ceil(killAfterMs / 100), 2 ** 31 - 1);
  return `${hasBeenSent ? 0 : killSignal.slice('SIG'.length)} ${tenths}`;
}
