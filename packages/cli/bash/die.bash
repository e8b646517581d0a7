# Ending the script, from however deep in subshells.

_shellac_fn_cmd_die() {
  _shellac_notice 31 "$@"
  [[ $- != *i* ]] || return 1
  _shellac_adopt
  if [[ ${BASHPID-$$.$BASH_SUBSHELL} == "${_shellac_owner:-$$.0}" ]]; then
    :
  elif _shellac_is_armed; then
    # This subshell's cleanups come before those of the shells around it.
    _shellac_cleanups=(" _shellac_end_enclosing $(_shellac_last_shell)" ${_shellac_cleanups[@]+"${_shellac_cleanups[@]}"})
  else
    _shellac_end_enclosing "$(_shellac_last_shell)"
  fi
  _shellac_aloud exit 1
}

# Prints the process id of the script, which is to end too. Under the `run` of bats that is the test, which is not.
_shellac_last_shell() {
  local _shellac_at
  for ((_shellac_at = 0; _shellac_at < ${#FUNCNAME[@]}; _shellac_at++)); do
    [[ ${FUNCNAME[_shellac_at]} != run || ${BASH_SOURCE[_shellac_at]} != */test_functions.bash || ${_shellac_owner:-$$} != "$$" ]] || return 0
  done
  printf %s "${_shellac_owner:-$$}"
}

# _shellac_end_enclosing [SCRIPT]
# Ends the script by the trap that `init` has set. The subshells in between have no trap, so they are killed, outermost
# first: none must go on because the one that it waits for has ended.
_shellac_end_enclosing() {
  local _shellac_parent _shellac_image _shellac_own _shellac_pid _shellac_enclosing=()
  _shellac_pid=${BASHPID-$(exec sh -c 'echo "$PPID"')}
  _shellac_lineage "$_shellac_pid" && _shellac_own=$_shellac_image &&
    # A job that has outlived its parent has been adopted by a stranger.
    while _shellac_pid=$_shellac_parent && [[ $_shellac_pid != "${_shellac_owner:-$$}" && $_shellac_pid -gt 1 ]] &&
      _shellac_lineage "$_shellac_pid" && [[ $_shellac_image == "$_shellac_own" ]]; do
      _shellac_enclosing=("$_shellac_pid" ${_shellac_enclosing[@]+"${_shellac_enclosing[@]}"})
    done
  if [[ $_shellac_pid == "${1-}" ]] && _shellac_lacks_trap "$1"; then
    _shellac_kill_quietly "$1"
  elif [[ ${1-} ]]; then
    kill -URG "$1" 2>/dev/null
  fi
  for _shellac_pid in ${_shellac_enclosing[@]+"${_shellac_enclosing[@]}"}; do _shellac_kill_quietly "$_shellac_pid"; done
  return 0
}

# A bash that has the functions only because they were exported has run no `init`, and so may not catch URG.
_shellac_lacks_trap() {
  local _shellac_fields
  [[ ! ${_shellac_calls[0]+set} ]] && _shellac_has_proc && _shellac_stat "/proc/$1" &&
    ((!(_shellac_fields[34] >> ($(builtin kill -l URG) - 1) & 1)))
}

# Bash reports no death by PIPE, but the services of systemd ignore it.
_shellac_kill_quietly() {
  local _shellac_fields _shellac_signal=TERM
  if _shellac_has_proc && _shellac_stat "/proc/$1"; then
    ((_shellac_fields[33] >> 14 & 1)) && _shellac_signal=KILL
    ((_shellac_fields[33] >> 12 & 1)) || _shellac_signal=PIPE
  fi
  kill -s "$_shellac_signal" "$1" 2>/dev/null
}

# The EXIT trap of on-demand/cleanup.bash.
# shellcheck disable=SC2016
_shellac_finisher='{ _shellac_final=$?; _shellac_in; } 2>&-; _shellac_finish "$@"'

# Whether this shell has that trap.
_shellac_is_armed() {
  [[ ${_shellac_armed-} == "${BASHPID-$$.$BASH_SUBSHELL}" ]]
}

# Bash 5.2 may parse a trap as if it were inside the $(...) that it has interrupted, and then drops it unless it finds
# the closing bracket. At any other time the script has ended before the bracket is read.
_shellac_bracket=$'\n)'

# Where there is no trap there is nothing to print, and so no failure to print it, which saves a fork.
_shellac_traps_urg() {
  ! { ((_shellac_version >= 500)) && trap -p URG >&- 2>&-; } && [[ $(trap -p URG) == *\'* ]]
}

# shellcheck disable=SC2064
[[ $- == *i* ]] || _shellac_traps_urg || trap "exit 1$_shellac_bracket" URG
