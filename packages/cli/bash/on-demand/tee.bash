# `log_tee`, which keeps its pipes for the rest of the shell's life.

# Copies stdin to FILE and then to stdout, so that a slow reader of that cannot hold back the end of FILE.
_shellac_copy() {
  _shellac_tool tee /dev/fd/5 5>&1 >>"$1" | _shellac_tool cat
}

# _shellac_tee FILE EMPTY_FOLDER
# A process substitution would change $!, and keep a bare `wait` waiting for ever.
_shellac_tee() {
  local _shellac_fd
  _shellac_find_fd
  if _shellac_tool mkfifo -- "$2"/{out,err,done}; then
    # The copiers hold `done` open for as long as they run, and outlive whatever signal ends the script.
    (
      trap '' HUP INT QUIT TERM
      _shellac_copy "$1" <"$2/out" &
      _shellac_copy "$1" <"$2/err" >&2 &
    ) 4<>"$2/done"
    # shellcheck disable=SC2016
    _shellac_redirect "$_shellac_fd"'<"$2/done" >"$2/out" 2>"$2/err"' "$2"
    _shellac_arm
    _shellac_tees+=("$_shellac_fd")
  fi
  _shellac_tool rm -rf -- "$2"
  [[ -e /dev/fd/$_shellac_fd ]]
}

# Waits for the copiers. If a program that was left running keeps their pipes open, it waits until those are empty.
_shellac_end_tees() {
  local _shellac_fd
  [[ -p /dev/fd/1 ]] && _shellac_redirect '218</dev/fd/1'
  [[ -p /dev/fd/2 ]] && _shellac_redirect '219</dev/fd/2'
  _shellac_redirect '>/dev/null 2>&1'
  for _shellac_fd in "${_shellac_tees[@]}"; do
    until read -r -t 1 -u "$_shellac_fd" _; do
      (($? > 128)) || break
      read -r -t 0 -u 218 _ || read -r -t 0 -u 219 _ || break
    done
  done
}
