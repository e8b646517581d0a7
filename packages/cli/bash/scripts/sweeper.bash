#!/bin/bash
# sweeper.bash FILE
#
# Removes FILE when the script that has started this can have no more use for it: when it has ended, and so has every
# subshell that it has left running. This ends early if the script removes FILE itself.

# shellcheck source=../processes.bash
source "${0%/*}/processes.bash"

is_of_script() {
  _shellac_lineage "$1" && [[ $_shellac_image == "$image" ]]
}

# Sets pid to a process of the script.
find_another() {
  for pid in [0-9]*; do ((pid == BASHPID)) || ! is_of_script "$pid" || return 0; done
  return 1
}

sweep() {
  local pid=$PPID
  # A search can miss a job that forks and ends meanwhile.
  while is_of_script "$pid" || find_another || find_another; do
    [[ -e $1 ]] || return
    read -r -t 0.2 -u 3
  done
  _shellac_tool rm -f -- "$1"
}

_shellac_close_inherited
cd /proc && _shellac_lineage "$PPID" && image=$_shellac_image && exec 3<> <(:) || exit
wait "$!"
# In a process group of its own, it outlives a signal that is sent to the script's.
set -m
sweep "$1" >/dev/null &
