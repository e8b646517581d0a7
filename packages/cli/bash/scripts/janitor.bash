#!/bin/bash
# janitor.bash OWNER
#
# Removes what the shell with the process id OWNER has left of its temporary files, once that has ended. The shell's own
# cleanups come first, unless it has replaced its EXIT trap, become another program or been killed.
# This prints the name of a pipe, which takes the paths, each ended by a NUL.

# shellcheck source=../processes.bash
source "${0%/*}/processes.bash"
# shellcheck source=../temporary.bash
source "${0%/*}/temporary.bash"

sweep() {
  local paths=() path='' is_over=''
  until [[ $is_over ]]; do
    _shellac_stat . || is_over=1
    # A read that runs out of time keeps what it has got.
    while read -r -d '' -t 0.2 -u 3; do paths+=("$path$REPLY") path=''; done
    path+=$REPLY
  done
  for path in "${paths[@]}"; do [[ ! -e $path ]] || _shellac_remove "$path"; done
}

_shellac_close_inherited
cd "/proc/$1" && exec 3<> <(:) || exit
wait "$!"
# In a process group of its own, it outlives a signal that is sent to the script's.
set -m
sweep >/dev/null &
echo "/proc/$!/fd/3"
