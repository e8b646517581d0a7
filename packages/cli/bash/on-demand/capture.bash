# A function's output in a variable, with no subshell. It goes through a file, since nobody could empty a pipe meanwhile.

_shellac_fn_var_capture() {
  local _shellac_into=${1-} _shellac_captured='' _shellac_returned=$_shellac_previous _shellac_flags='' _shellac_size
  if (($# < 2)) || ! _shellac_is_name "$1" || ! declare -F -- "$2" >/dev/null; then
    _shellac_refuse_capture "$@"
    return 2
  fi
  shift
  _shellac_examine "$_shellac_into"
  [[ $_shellac_flags != *r* ]] || _shellac_settable "$_shellac_into" r || return 2
  _shellac_collect_output "$@" 216</dev/null 217<&216 || return 125
  [[ $_shellac_flags != *i* || $_shellac_captured =~ ^(0|-?[1-9][0-9]{0,17})?$ ]] || _shellac_settable "$_shellac_into" i || return 2
  eval "$_shellac_into=\$_shellac_captured"
  return "$_shellac_returned"
}

_shellac_refuse_capture() {
  if (($# < 2)); then
    _shellac_misuse 'var_capture: an operand is missing; usage: var_capture NAME FUNCTION [ARGUMENT...]'
  elif _shellac_is_name "$1"; then
    _shellac_misuse "var_capture: not a function: \"$2\"; for a program or a builtin, use $1=\$(...)"
  else
    _shellac_misuse "var_capture: not a valid variable name: \"$1\""
  fi
}

# _shellac_collect_output FUNCTION ARGUMENT...
# Sets _shellac_captured to its output, and _shellac_returned to its status. The file's first line shows that it is whole.
_shellac_collect_output() {
  _shellac_open_spool 2>/dev/null || _shellac_make_spool || return 1
  _shellac_call_captured "$@" >&217 216<&- 217>&-
  if ((_shellac_version >= 502)) || ! _shellac_read_spool; then _shellac_captured=$(</dev/fd/216); fi
  [[ ${_shellac_captured:0:9} == _shellac_ ]] ||
    _shellac_misuse "var_capture: $1 has opened /dev/stdout anew, which may have lost output; use \$(...)" || return 1
  _shellac_captured=${_shellac_captured:10}
}

# As _shellac_aloud, but the function finds in $? what it would have found without us.
_shellac_call_captured() {
  local _shellac_depth=${_shellac_hushed-}
  [[ ! $_shellac_depth ]] || { _shellac_hushed=''; set -x; }
  { _shellac_return "$_shellac_returned"; } 2>&-
  "$@"
  {
    _shellac_returned=$?
    [[ ! $_shellac_depth || ! -o xtrace ]] || { set +x; _shellac_hushed=$_shellac_depth; }
  } 2>&-
}

# Opens the file for reading as 216, and for writing as 217. As bash 5.0 makes it, a here-string is a private file with
# no name, which Linux can open again.
_shellac_open_spool() {
  ((_shellac_version <= 500)) || local BASH_COMPAT=50
  _shellac_has_proc && _shellac_redirect '216<<<_shellac_ 217>>/proc/self/fd/216' && [[ -f /dev/fd/217 ]]
}

# The same elsewhere.
_shellac_make_spool() {
  local _shellac_file
  _shellac_file=$(_shellac_tool mktemp "${TMPDIR:-/tmp}/shellac.XXXXXXXXXX") || return 1
  # shellcheck disable=SC2016
  _shellac_redirect '216<"$2" 217>>"$2"' "$_shellac_file"
  _shellac_tool rm -f -- "$_shellac_file" && echo _shellac_ >&217
}

# Until bash 5.2 `$(<FILE)` forks. This reads short and plain text without, and fails on any other.
_shellac_read_spool() {
  local REPLY=''
  _shellac_has_proc || return 1
  read -r -d '' -n 4096 -u 216
  [[ $? -eq 1 && ${REPLY//$'\n'/} != *[![:print:]]* ]] || return 1
  while [[ $REPLY == *$'\n' ]]; do REPLY=${REPLY%?}; done
  _shellac_captured=$REPLY
}
