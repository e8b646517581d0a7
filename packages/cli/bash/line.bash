# COMMAND must run in a copy of this shell, to have its functions and variables. The command checks the arguments and
# prints a loop, and after it the lines for that loop to read: see src/commands/line/program.ts.
function line_map {
  local _shellac_loop _shellac_statuses
  if _shellac_line_map "$@" | (IFS='' read -r _shellac_loop && eval "$_shellac_loop"); then
    _shellac_statuses=("${PIPESTATUS[@]}")
  else
    _shellac_statuses=("${PIPESTATUS[@]}")
  fi
  return "$((_shellac_statuses[0] ? _shellac_statuses[0] : _shellac_statuses[1]))"
}
