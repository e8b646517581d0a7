# Scripts call `date` in loops, so Node is started only for a format that needs it.
_shellac_fn_time_date_ordinal() {
  local _shellac_word
  for _shellac_word; do
    [[ $_shellac_word != *%o* ]] || { _shellac_time_date_ordinal "$@"; return "$?"; }
  done
  # Through `builtin`, `command` would forget that it is in a condition, and errexit would apply.
  (exec date "$@")
}
