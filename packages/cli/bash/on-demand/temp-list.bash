# When `fs_temp_cleanup` runs by itself, and what becomes of its list if it never runs.

# _shellac_watch_list FILE
_shellac_watch_list() {
  ! _shellac_has_proc || : "$(exec "$BASH" --norc -p -- "$_shellac_dist/sweeper.bash" "$1" 2>/dev/null </dev/null)"
}

_shellac_fn_fs_temp_exit() {
  _shellac_once_on_exit fs_temp_cleanup
}

_shellac_fn_fs_temp_abort() {
  local _shellac_trap _shellac_signal
  _shellac_read_trap ABRT
  [[ $_shellac_trap != *fs_temp_cleanup*"exit 134$_shellac_bracket" ]] || return 0
  _shellac_append fs_temp_cleanup
  trap -- "${_shellac_trap}exit 134$_shellac_bracket" ABRT
}
