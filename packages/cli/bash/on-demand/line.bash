# COMMAND must run in a copy of this shell, to have its functions and variables. The command checks the arguments and
# prints a loop, and after it the lines for that loop to read: see src/commands/line/program.ts.
_shellac_fn_line_map() {
  local _shellac_line
  _shellac_line_map "$@" | (! _shellac_read || _shellac_loop)
  set -- "${PIPESTATUS[@]}"
  return "$(($1 ? $1 : $2))"
}

# A program's COMMAND has a new bash, with the functions that its caller has exported and none of ours.
_shellac_loop() {
  # shellcheck disable=SC2016
  [[ ! ${_shellac_is_program-} ]] || _shellac_replace "$BASH" --norc -c 'eval "$1"' bash "$_shellac_line"
  eval "$_shellac_line"
}
