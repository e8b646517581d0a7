# `cmd_exec` and `timealert`, after the manner of invoke.bash. Each calls its command again when COMMAND has ended.

_shellac_host_cmd_exec() {
  # From a subshell, a program could not pass its signals on to COMMAND.
  [[ ! ${_shellac_is_program-} ]] || _shellac_defer cmd_exec "$@"
  # The output is in an array, which allexport leaves alone.
  local _shellac_command=cmd_exec _shellac_length=0 _shellac_ended='' _shellac_output=()
  _shellac_cmd_exec "$@" || _shellac_outcome=$?
  ((_shellac_length > 0)) || return 0
  _shellac_output[0]=$(_shellac_capture "$@") && _shellac_ended=0 || _shellac_ended=$?
  _shellac_cmd_exec "$@" || _shellac_outcome=$?
}

# Bash would warn of a NUL, under a line of ours.
_shellac_capture() {
  { _shellac_attempt_last "$@"; _shellac_return "$_shellac_outcome"; } | LC_ALL=C _shellac_tool tr -d '\000'
  return "${PIPESTATUS[0]}"
}

_shellac_host_timealert() {
  local _shellac_command=timealert _shellac_length=0 _shellac_began=''
  _shellac_timealert "$@" || _shellac_outcome=$?
  ((_shellac_length > 0)) || return 0
  _shellac_attempt_last "$@"
  _shellac_timealert "$@" || :
  _shellac_end_if_signalled
}
