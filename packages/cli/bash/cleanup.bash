# What happens as a shell ends: its cleanups, then its own EXIT trap, and last the end of `log_tee`.

# shellcheck disable=SC2016
_shellac_finisher='_shellac_finish "$?" "$@"'

# Takes over the EXIT trap, and the fatal signals that the script has left alone.
_shellac_arm() {
  local _shellac_trap _shellac_signal _shellac_each
  if [[ ${_shellac_armed-} != "${BASHPID-$$.$BASH_SUBSHELL}" ]]; then
    _shellac_armed=${BASHPID-$$.$BASH_SUBSHELL} _shellac_cleanups=() _shellac_tees=()
    # These must not end a shell that somebody is typing into.
    [[ $- == *i* && $BASH_SUBSHELL == 0 ]] || for _shellac_each in HUP:129 INT:130 QUIT:131 TERM:143; do
      _shellac_read_trap "${_shellac_each%:*}"
      [[ $_shellac_signal ]] || trap -- "exit ${_shellac_each#*:}$_shellac_bracket" "${_shellac_each%:*}"
    done
  fi
  _shellac_read_trap EXIT
  [[ $_shellac_trap == "$_shellac_finisher" ]] || _shellac_exit_trap=$_shellac_trap
  trap -- "$_shellac_finisher" EXIT
}

function script_on_exit {
  local _shellac_words
  [[ ${1-} != -- ]] || shift
  (($# > 0)) || _shellac_misuse 'script_on_exit: missing argument; usage: script_on_exit COMMAND...' || return "$?"
  printf -v _shellac_words ' %q' "$@"
  _shellac_arm
  _shellac_cleanups+=("$_shellac_words")
}

# _shellac_finish STATUS ARGUMENT...
_shellac_finish() {
  _shellac_final=$1 _shellac_may_change=''
  shift
  _shellac_arguments=("$@")
  # A second signal must not cut this short.
  trap : HUP INT QUIT TERM URG
  # Where a failure would have ended the shell, it now ends only the function that it is in.
  trap - ERR
  [[ ! -o errexit ]] || trap '[[ ${FUNCNAME-_shellac_unwind} == _shellac_unwind ]] || return 1' ERR
  set +o errexit +o posix -o errtrace

  # The builtin would skip all that is left.
  # shellcheck disable=SC2317
  function exit {
    local _shellac_last=$?
    [[ ${BASHPID-$$.$BASH_SUBSHELL} == "$_shellac_armed" ]] || builtin exit "${1-$_shellac_last}"
    [[ ! $_shellac_may_change ]] || _shellac_final=${1-$_shellac_final}
    _shellac_unwind
    builtin exit "$_shellac_final"
  }
  _shellac_unwind
}

# Does what is left to do. Each step is struck off before it runs, as `exit` may call this again.
_shellac_unwind() {
  local _shellac_step
  while ((${#_shellac_cleanups[@]} > 0)); do
    _shellac_step=${_shellac_cleanups[${#_shellac_cleanups[@]} - 1]}
    unset '_shellac_cleanups[${#_shellac_cleanups[@]} - 1]'
    eval "_shellac_invoke script_on_exit$_shellac_step"
  done
  _shellac_step=$_shellac_exit_trap _shellac_exit_trap='' _shellac_may_change=1
  _shellac_run_exit_trap ${_shellac_arguments[@]+"${_shellac_arguments[@]}"}
  _shellac_end_tees
}

_shellac_run_exit_trap() {
  eval "_shellac_return $_shellac_final && :; $_shellac_step"
}

# A folder that has lost its write permission can be emptied only once it has it back.
_shellac_remove() {
  command -p rm -rf -- "$1" 2>/dev/null || { command -p chmod -R u+rwx -- "$1" && command -p rm -rf -- "$1"; }
}
