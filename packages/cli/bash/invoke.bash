# The functions whose COMMAND runs in the calling shell. The command of the same name reads their operands, and sets
# _shellac_length to the number of words of COMMAND if that is to run.

# _shellac_invoke NAME COMMAND...
# Bash's own messages for what cannot be run would name a line of ours.
_shellac_invoke() {
  if [[ $2 == */* && -e $2 && (-d $2 || ! -x $2) ]]; then
    printf '%s: %s: permission denied\n' "$1" "$2" >&2
    return 126
  elif command -v -- "$2" >/dev/null; then
    "${@:2}"
  else
    printf '%s: %s: command not found\n' "$1" "$2" >&2
    return 127
  fi
}

function cmd_run {
  local _shellac_length=0
  _shellac_cmd_run "$@" || return "$?"
  shift "$(($# - _shellac_length))"
  if declare -F -- "${1-}" >/dev/null; then
    # Under `||` a function would lose its errexit.
    "$@"
  elif (($# > 0)); then
    _shellac_invoke cmd_run "$@" || return "$?"
  fi
}

# _shellac_retry NAME OPERAND...
# Before each attempt the command reports the last one's failure and waits, or else gives up.
_shellac_retry() {
  local _shellac_failures=0 _shellac_began=0 _shellac_length _shellac_closing=''
  while "_shellac_$1" "${@:2}" || return "$?"; do
    _shellac_invoke "$1" "${@:$# - _shellac_length + 1}" && break
    _shellac_failures=$((_shellac_failures + 1))
  done
  printf %s "$_shellac_closing" >&2 || :
}

function cmd_retry {
  _shellac_retry cmd_retry "$@" || return "$?"
}

function cmd_retry_constant {
  _shellac_retry cmd_retry_constant "$@" || return "$?"
}

function cmd_retry_backoff {
  _shellac_retry cmd_retry_backoff "$@" || return "$?"
}

function cmd_retry_until {
  _shellac_retry cmd_retry_until "$@" || return "$?"
}
