# The status of the command before the call.

_shellac_fn_cmd_status() {
  (($# < 2)) || _shellac_call cmd_status "$@" || return "$?"
  # Under nocasematch, only `test` tells `true` from `TRUE`.
  if [[ ${1-} == 0 || ${1-} == [Yy]* ]] || builtin test "${1-}" = true; then
    ((_shellac_previous == 0))
  elif [[ ${1-} == 1 || ${1-} == [Nn]* ]] || builtin test "${1-}" = false; then
    ((_shellac_previous != 0))
  else
    return "$_shellac_previous"
  fi
}

_shellac_fn_cmd_status_true() {
  if (($#)); then _shellac_call cmd_status_true "$@"; else ((_shellac_previous == 0)); fi
}

_shellac_fn_cmd_status_false() {
  if (($#)); then _shellac_call cmd_status_false "$@"; else ((_shellac_previous != 0)); fi
}
