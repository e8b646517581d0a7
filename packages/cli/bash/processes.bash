# Starting programs, and what Linux tells of processes. The files of scripts/ load this too.

# _shellac_tool NAME ARGUMENT...
# Runs a program of the system's, whatever PATH is. Through `builtin`, `command` would forget that it is in a condition,
# and a failure would set off errexit and the ERR trap.
_shellac_tool() {
  if declare -f +t command; then (unset -f command; \command -p "$@"); else \command -p "$@"; fi
}

# Whether there is a /proc, and of this shell's own namespace.
_shellac_has_proc() {
  [[ /proc/self -ef /proc/${BASHPID-0} ]]
}

# _shellac_stat FOLDER
# Sets _shellac_fields to those of a process's `stat`, numbered as in proc(5), from the third on. Fails if the process
# has ended, as one has that is a zombie with no other thread.
_shellac_stat() {
  local REPLY=''
  read -r -d '' 2>/dev/null <"$1/stat"
  # After the name there are only numbers and a letter.
  [[ $REPLY ]] && eval "_shellac_fields=(0 1 2 ${REPLY##*) })" && [[ ${_shellac_fields[3]} != [ZX] || ${_shellac_fields[20]} -gt 1 ]]
}

# Sets _shellac_parent to the parent of a process, and _shellac_image to a text that only a fork of it shares.
_shellac_lineage() {
  local _shellac_fields
  if _shellac_has_proc; then
    # These are the addresses of its code and its stack.
    _shellac_stat "/proc/$1" && _shellac_parent=${_shellac_fields[4]} _shellac_image=${_shellac_fields[26]}.${_shellac_fields[28]}
  else
    _shellac_parent=$(_shellac_tool ps -o ppid= -p "$1") && _shellac_parent=$((_shellac_parent)) _shellac_image=$(_shellac_tool ps -o args= -p "$1")
  fi
}

# For a process that outlives a call: whatever the script has open, such as a pipe or a lock, must close when the script
# closes it.
_shellac_close_inherited() {
  local _shellac_fd
  for _shellac_fd in /proc/self/fd/*; do
    _shellac_fd=${_shellac_fd##*/}
    ((_shellac_fd <= 2 || _shellac_fd == 255)) || \exec {_shellac_fd}>&-
  done
}
