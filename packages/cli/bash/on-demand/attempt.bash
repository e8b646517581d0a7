# The functions that survive the failure of their COMMAND. ../invoke.bash says how they are called.

# _shellac_attempt NAME COMMAND...
# Runs COMMAND and survives its failure. Where errexit would have ended the script, a function returns instead. The
# script need not have that option, since the function may set it.
_shellac_attempt() {
  if ! declare -F -- "$2" &>/dev/null; then
    _shellac_run "$@" || :
    return 0
  fi
  local _shellac_trap _shellac_signal='' _shellac_former=- _shellac_had_errtrace='' _shellac_caught=''
  # shellcheck disable=SC2016
  local _shellac_catcher='{ _shellac_catch || return "$?"; } 2>/dev/null'
  # That of _shellac_aloud.
  local _shellac_floor=$((${#FUNCNAME[@]} + 1))
  [[ ! -o errtrace ]] || { _shellac_had_errtrace=1; _shellac_read_trap ERR; }
  [[ ! $_shellac_signal ]] || _shellac_former=$_shellac_trap
  set -o errtrace
  trap -- "$_shellac_catcher" ERR
  shift
  # Through `builtin`, eval forgets a condition that it is in, so it is the same in `cmd_retry step || die`.
  eval '_shellac_aloud "$@"'
  [[ ! $_shellac_caught ]] || set -o errexit

  # A trap that the function has set or added to is the script's from now on, and may count on errtrace.
  if _shellac_still_catches || { _shellac_read_trap ERR; [[ ! $_shellac_trap || $_shellac_trap == "$_shellac_catcher" ]]; }; then
    [[ $_shellac_had_errtrace ]] || set +o errtrace
    trap -- "$_shellac_former" ERR
  elif [[ $_shellac_trap == *"$_shellac_catcher"* ]]; then
    trap -- "${_shellac_trap%%"$_shellac_catcher"*}${_shellac_former#-}${_shellac_trap#*"$_shellac_catcher"}" ERR
  fi
}

# Tells without a fork that the ERR trap is unchanged, where the helper's folder can take a note.
_shellac_still_catches() {
  local _shellac_line _shellac_slot=${_shellac_idle[${BASHPID-0}]-}
  [[ -p $_shellac_slot && -O $_shellac_home && ! -L $_shellac_home ]] &&
    { trap -p ERR; echo; } 214<>"$_shellac_slot.trap" >&214 && _shellac_read <"$_shellac_slot.trap" &&
    [[ $_shellac_line == "trap -- '$_shellac_catcher' ERR" ]]
} 2>/dev/null

# Fails, with the status of the command that has just failed, if the function that it is in has to return.
_shellac_catch() {
  set -- "$?"
  [[ -o errexit ]] || return 0
  ((${#FUNCNAME[@]} - 1 <= _shellac_floor)) || return "$1"
  set +o errexit
  _shellac_caught=1
}

_shellac_host_cmd_try() {
  local _shellac_length=0 _shellac_name=cmd_try
  [[ ${FUNCNAME[1]} != try ]] || _shellac_name=try
  _shellac_call ${PATH+"PATH=$PATH"} "$_shellac_name" "$@" || { _shellac_outcome=$?; return 0; }
  shift "$(($# - _shellac_length))"
  (($# > 0)) || return 0
  _shellac_attempt "$_shellac_name" "$@"
  ((_shellac_outcome == 0)) || _shellac_fn_cmd_die cannot "$@" || _shellac_outcome=1
}

# _shellac_retry NAME OPERAND...
# Before each attempt the command reports the last one's failure and waits, or else gives up.
_shellac_retry() {
  local _shellac_command=$1 _shellac_failures=0 _shellac_began=0 _shellac_length=0 _shellac_closing=''
  shift
  while "_shellac_$_shellac_command" "$@" || { _shellac_outcome=$?; return 0; }; do
    ((_shellac_length > 0)) || { _shellac_outcome=0; break; }
    _shellac_attempt_last "$@"
    _shellac_end_if_signalled
    ((_shellac_outcome != 0)) || break
    _shellac_failures=$((_shellac_failures + 1))
  done
  printf %s "$_shellac_closing" >&2 || :
}

# A signal must end a loop, and not only one run of its COMMAND. Bash outlives only QUIT.
_shellac_end_if_signalled() {
  [[ ! ${_shellac_is_program-} || ! $_shellac_received ]] || { kill -s "$_shellac_received" "$$"; exit 131; }
}

_shellac_attempt_last() {
  shift "$(($# - _shellac_length))"
  _shellac_attempt "$_shellac_command" "$@"
}

_shellac_host_cmd_retry() {
  _shellac_retry cmd_retry "$@"
}

_shellac_host_cmd_retry_constant() {
  _shellac_retry cmd_retry_constant "$@"
}

_shellac_host_cmd_retry_backoff() {
  _shellac_retry cmd_retry_backoff "$@"
}

_shellac_host_cmd_retry_until() {
  _shellac_retry cmd_retry_until "$@"
}
