# What happens as a shell ends: its cleanups, then its own EXIT trap, and last the end of `log_tee`.

# Takes over the EXIT trap, and the keyboard's signals.
_shellac_arm() {
  local _shellac_trap _shellac_signal
  if ! _shellac_is_armed; then
    _shellac_armed=${BASHPID-$$.$BASH_SUBSHELL} _shellac_cleanups=() _shellac_tees=()
    _shellac_exit_on INT 130
    _shellac_exit_on QUIT 131
  fi
  _shellac_read_trap EXIT
  [[ $_shellac_trap == "$_shellac_finisher" ]] || _shellac_keep_exit_trap "$_shellac_trap"
  trap -- "$_shellac_finisher" EXIT
}

# _shellac_exit_on SIGNAL STATUS
# Leaves alone a signal that the script has dealt with, and a shell that somebody is typing into.
_shellac_exit_on() {
  local _shellac_trap _shellac_signal
  _shellac_read_trap "$1"
  [[ $_shellac_signal || ($- == *i* && $BASH_SUBSHELL == 0) ]] || trap -- "exit $2$_shellac_bracket" "$1"
}

# Has the script's own EXIT trap run after the cleanups.
#
# On HUP and TERM bash runs the EXIT trap at once, but with the last command's $?, which a trap could take for success,
# and with no say in the status. So for one that has a use for either, the signals are trapped, and that makes them
# wait for the command in the foreground.
_shellac_keep_exit_trap() {
  local _shellac_code=${1//_shellac_note \"\$\?\"/}
  _shellac_exit_trap=$1
  [[ $1 ]] || return 0
  _shellac_code+=$(eval "builtin declare -f -- ${1//[![:alnum:]_:.-]/ }" 2>/dev/null || :)
  # shellcheck disable=SC2016
  [[ $_shellac_code == *'$?'* || $_shellac_code == *'${?'* || $_shellac_code == *exit\ [[:digit:]\"\$]* ]] || return 0
  _shellac_exit_on HUP 129
  _shellac_exit_on TERM 143
}

_shellac_fn_script_on_exit() {
  local _shellac_words
  [[ ${1-} != -- ]] || shift
  (($# > 0)) || _shellac_misuse 'script_on_exit: missing argument; usage: script_on_exit COMMAND...' || return "$?"
  printf -v _shellac_words ' %q' "$@"
  _shellac_arm
  _shellac_cleanups+=("$_shellac_words")
}

# Has a function run when this shell ends, once, however often that is asked for.
_shellac_once_on_exit() {
  local _shellac_each
  _shellac_arm
  for _shellac_each in ${_shellac_cleanups[@]+"${_shellac_cleanups[@]}"}; do [[ $_shellac_each != " $1" ]] || return 0; done
  _shellac_cleanups+=(" $1")
}

_shellac_finish() {
  _shellac_may_change='' _shellac_arguments=("$@")
  # A second signal must not cut this short.
  trap : HUP INT QUIT TERM URG
  # Where a failure would have ended the shell, it now ends only the function that it is in.
  trap - ERR
  [[ ! -o errexit ]] || trap '[[ ${FUNCNAME-_shellac_unwind} == _shellac_unwind || $FUNCNAME == _shellac_aloud ]] || return 1' ERR
  set +o errexit +o posix -o errtrace

  # The builtin would skip all that is left.
  # shellcheck disable=SC2317
  function exit {
    local _shellac_last=$?
    _shellac_is_armed || builtin exit "${1-$_shellac_last}"
    [[ ! $_shellac_may_change ]] || _shellac_final=${1-$_shellac_final}
    _shellac_unwind
    builtin exit "$_shellac_final"
  }
  _shellac_unwind
}

# Does what is left to do. Each step is struck off before it runs, as `exit` may call this again.
_shellac_unwind() {
  local _shellac_step _shellac_outcome
  while ((${#_shellac_cleanups[@]} > 0)); do
    _shellac_step=${_shellac_cleanups[${#_shellac_cleanups[@]} - 1]}
    unset '_shellac_cleanups[${#_shellac_cleanups[@]} - 1]'
    eval "_shellac_clean$_shellac_step"
  done
  _shellac_step=$_shellac_exit_trap _shellac_exit_trap='' _shellac_may_change=1
  [[ ! $_shellac_step ]] || _shellac_aloud _shellac_run_exit_trap ${_shellac_arguments[@]+"${_shellac_arguments[@]}"}
  ((${#_shellac_tees[@]} == 0)) || _shellac_end_tees
}

_shellac_clean() {
  if _shellac_may_be_dry && [[ $(type -t -- "$1") == file ]]; then
    _shellac_host_cmd_run -- "$@"
  else
    _shellac_invoke script_on_exit "$@"
  fi
}

_shellac_run_exit_trap() {
  eval "_shellac_return $_shellac_final && :; $_shellac_step"
}
