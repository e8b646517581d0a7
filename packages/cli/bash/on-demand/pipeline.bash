# `cmd_pipeline`. The command reads the operands and sets _shellac_stages, unless it is left to run them itself.

_shellac_fn_cmd_pipeline() {
  local _shellac_stages=() _shellac_shows_statuses='' _shellac_runs_stages
  ! _shellac_has_jobs || _shellac_runs_stages=1
  _shellac_cmd_pipeline "$@" || return "$?"
  ((${#_shellac_stages[@]} == 0)) || _shellac_apart _shellac_pipeline
}

_shellac_pipeline() {
  _shellac_job cmd_pipeline "${_shellac_stages[@]}"
  set -- "$?"
  [[ ! $_shellac_shows_statuses ]] || { printf -v _shellac_statuses ' %s' "${_shellac_statuses[@]}"; echo "statuses:${_shellac_statuses[0]}" >&2; }
  _shellac_return "$1"
  _shellac_end_job
}
