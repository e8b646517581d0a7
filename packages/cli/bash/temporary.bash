# Removing temporary files. scripts/janitor.bash loads this too.

# A folder that has lost its write permission can be emptied only once it has it back.
_shellac_remove() {
  _shellac_tool rm -rf -- "$1" 2>/dev/null || { _shellac_tool chmod -R u+rwx -- "$1" && _shellac_tool rm -rf -- "$1"; }
}

# Has a path removed when this shell ends: by a cleanup, and failing that by this shell's janitor.
_shellac_remove_on_exit() {
  _shellac_fn_script_on_exit _shellac_remove "$1"
  _shellac_has_proc || return 0
  local _shellac_self=$BASHPID
  [[ -p ${_shellac_janitors[BASHPID]-} ]] ||
    _shellac_janitors[BASHPID]=$(exec "$BASH" --norc -p -- "$_shellac_dist/janitor.bash" "$_shellac_self" 2>/dev/null </dev/null)
  [[ ! -p ${_shellac_janitors[BASHPID]} ]] || printf '%s\0' "$1" 214<>"${_shellac_janitors[BASHPID]}" >&214
}
