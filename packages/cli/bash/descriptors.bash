# The descriptors that a shell keeps for the rest of its life: locks, and the pipes of `log_tee`.

# Sets _shellac_fd to one that is free. It is above those that Node keeps from the programs that it runs.
_shellac_find_fd() {
  _shellac_fd=220
  while [[ -e /dev/fd/$_shellac_fd ]]; do _shellac_fd=$((_shellac_fd + 1)); done
}

# _shellac_lock FLOCK FILE SECONDS REFUSAL
_shellac_lock() {
  local _shellac_fd _shellac_result
  _shellac_find_fd
  eval "exec $_shellac_fd<\"\$2\"" || return 1
  "$1" -n "$_shellac_fd" || { [[ $3 != 0 ]] && "$1" -w "$3" "$_shellac_fd"; } && return 0
  _shellac_result=$?
  eval "exec $_shellac_fd<&-"
  ((_shellac_result != 1)) || printf '%s\n' "$4" >&2
  return 1
}

# Copies stdin to FILE and then to stdout, so that a slow reader of that cannot hold back the end of FILE.
_shellac_copy() {
  command -p tee /dev/fd/5 5>&1 >>"$1" | command -p cat
}

# _shellac_tee FILE EMPTY_FOLDER
# A process substitution would change $!, and keep a bare `wait` waiting for ever.
_shellac_tee() {
  local _shellac_fd
  _shellac_find_fd
  if command -p mkfifo -- "$2"/{out,err,done}; then
    # The copiers hold `done` open for as long as they run, and outlive whatever signal ends the script.
    (
      trap '' HUP INT QUIT TERM
      _shellac_copy "$1" <"$2/out" &
      _shellac_copy "$1" <"$2/err" >&2 &
    ) 4<>"$2/done"
    eval "exec $_shellac_fd<\"\$2/done\"" '>"$2/out" 2>"$2/err"'
    _shellac_arm
    _shellac_tees+=("$_shellac_fd")
  fi
  command -p rm -rf -- "$2"
  [[ -e /dev/fd/$_shellac_fd ]]
}

# Waits for the copiers. If a program that was left running keeps their pipes open, it waits until those are empty.
_shellac_end_tees() {
  local _shellac_fd
  ((${#_shellac_tees[@]} > 0)) || return 0
  [[ -p /dev/fd/1 ]] && exec 218</dev/fd/1
  [[ -p /dev/fd/2 ]] && exec 219</dev/fd/2
  exec >/dev/null 2>&1
  for _shellac_fd in "${_shellac_tees[@]}"; do
    until read -r -t 1 -u "$_shellac_fd" _; do
      (($? > 128)) || break
      read -r -t 0 -u 218 _ || read -r -t 0 -u 219 _ || break
    done
  done
}
