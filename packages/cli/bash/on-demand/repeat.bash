# `cmd_repeat`, after the manner of invoke.bash. The command sets _shellac_runs too.

_shellac_host_cmd_repeat() {
  local _shellac_length=0 _shellac_runs=0
  _shellac_cmd_repeat "$@" || _shellac_outcome=$?
  shift "$(($# - _shellac_length))"
  while (($# > 0 && _shellac_runs-- > 0)); do
    _shellac_run cmd_repeat "$@"
    _shellac_end_if_signalled
    [[ $_shellac_outcome != 0 && -o errexit ]] || continue
    # Bash ignores errexit if the call is in a condition, and so only then does this go on after its own failure.
    # shellcheck disable=SC2155
    local _shellac_goes_on="$(trap - ERR; set -o errexit; _shellac_return 1; echo yes)"
    [[ $_shellac_goes_on ]] || break
  done
}
