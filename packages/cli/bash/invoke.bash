# The functions whose COMMAND may be a function of the caller's. The command of the same name reads their operands, and
# sets _shellac_length to the number of words of COMMAND if that is to run.
#
# In a condition COMMAND would lose its errexit, so these are not called in one, and a failure of theirs would set off
# an ERR trap at a line of ours. They leave their status in _shellac_outcome.

# _shellac_check_command NAME PROGRAM LOOKUP...
# Bash's own messages for what cannot be run would name a line of ours.
_shellac_check_command() {
  local _shellac_name=$1 _shellac_program=$2
  shift 2
  if [[ $_shellac_program == */* && -e $_shellac_program && (-d $_shellac_program || ! -x $_shellac_program) ]]; then
    printf '%s: %s: permission denied\n' "$_shellac_name" "$_shellac_program" >&2
    return 126
  elif ! builtin "$@" -- "$_shellac_program" >/dev/null; then
    printf '%s: %s: command not found\n' "$_shellac_name" "$_shellac_program" >&2
    return 127
  fi
}

# _shellac_invoke NAME COMMAND...
_shellac_invoke() {
  local _shellac_name=$1
  shift
  if declare -F -- "$1" &>/dev/null; then
    _shellac_aloud "$@"
  else
    _shellac_check_command "$_shellac_name" "$1" command -v && _shellac_aloud "$@" || _shellac_outcome=$?
  fi
}

# _shellac_run NAME COMMAND...
# Killing a job, as in `cmd_retry rsync ... & kill $!`, kills only its shell, so there a program is watched over.
_shellac_run() {
  if [[ ${_shellac_is_program-} ]] || { ((BASH_SUBSHELL > 0)) && _shellac_has_jobs && [[ $(type -t -- "$2") == file ]]; }; then
    _shellac_apart _shellac_run_job "$@" && _shellac_outcome=0 || _shellac_outcome=$?
  else
    _shellac_invoke "$@"
  fi
}

_shellac_run_job() {
  local _shellac_name=$1 _shellac_stage
  shift
  printf -v _shellac_stage ' %q' "$@"
  _shellac_job "$_shellac_name" "$_shellac_stage"
  _shellac_end_job
}

_shellac_host_cmd_run() {
  local _shellac_length=0
  _shellac_cmd_run "$@" || _shellac_outcome=$?
  shift "$(($# - _shellac_length))"
  (($# == 0)) || _shellac_run cmd_run "$@"
}
