# The functions that name the place of their call. Those that report a failure do not depend on the helper.

_shellac_origin=${_shellac_origin-$PWD}

# Sets _shellac_frames to the function, file and line of each frame that is not ours, innermost first, and
# _shellac_caller to the file of the first, if its code came from one.
_shellac_trace() {
  local _shellac_at _shellac_file
  _shellac_frames=()
  # Code from `bash -c` or a prompt has no frame for its top level, but the last frame has the line of its call.
  for ((_shellac_at = 1; _shellac_at <= ${#FUNCNAME[@]}; _shellac_at++)); do
    _shellac_file=${BASH_SOURCE[_shellac_at]-}
    [[ ${_shellac_file%/*} != "${BASH_SOURCE[0]%/*}" ]] || continue
    [[ $_shellac_file || ${FUNCNAME[_shellac_at - 1]} != main || ${BASH_LINENO[_shellac_at - 1]} != 0 ]] || break
    [[ $_shellac_file != main && $_shellac_file != environment ]] || _shellac_file=''
    ((${#_shellac_frames[@]} > 0)) || _shellac_caller=$_shellac_file
    _shellac_frames+=("${FUNCNAME[_shellac_at]-main}" "${_shellac_file:-$0}" "${BASH_LINENO[_shellac_at - 1]}")
  done
}

# _shellac_notice COLOUR MESSAGE...
_shellac_notice() {
  local _shellac_frames _shellac_caller _shellac_words _shellac_form='====>%s:(%s):%s'
  _shellac_trace
  [[ ! -t 2 || ${NO_COLOR-} ]] || _shellac_form="\\033[1;$1m$_shellac_form\\033[0m"
  shift
  printf -v _shellac_words ' %s' "$@"
  # shellcheck disable=SC2059
  printf "$_shellac_form\\n" "${_shellac_frames[1]}" "${_shellac_frames[2]}" "$_shellac_words" >&2 || :
}

_shellac_fn_cmd_warn() {
  _shellac_notice 33 "$@"
}

_shellac_fn_debug() {
  [[ ${DEBUG-} ]] || return 0
  local _shellac_frames _shellac_caller
  _shellac_trace
  _shellac_debug "${_shellac_frames[1]}:${_shellac_frames[2]}" "$@" || :
}

_shellac_fn_script_dir() {
  local _shellac_frames _shellac_caller
  _shellac_trace
  _shellac_script_dir "$@"
}

# _shellac_print_trace START [LINE]
_shellac_print_trace() {
  local _shellac_frames _shellac_caller _shellac_at _shellac_number=0
  _shellac_trace
  _shellac_frames[2]=${2-${_shellac_frames[2]}}
  printf '%s\n' '--- Stack trace ---'
  for ((_shellac_at = ($1 - 1) * 3; _shellac_at < ${#_shellac_frames[@]}; _shellac_at += 3)); do
    printf '  [%d] %s  %s:%s\n' "$((_shellac_number++))" \
      "${_shellac_frames[_shellac_at]}" "${_shellac_frames[_shellac_at + 1]}" "${_shellac_frames[_shellac_at + 2]}"
  done
  printf '%s\n' -------------------
} >&2

_shellac_fn_stacktrace() {
  if (($# > 1)) || [[ ${1-1} == *[!0-9]* || ${1-1} != *[1-9]* || ${1-1} == ??????????* ]]; then
    _shellac_misuse 'stacktrace: START must be one integer, 1 or more; usage: stacktrace [START]' || return "$?"
  fi
  _shellac_print_trace "$((10#${1-1}))" || :
}

_shellac_abort() {
  printf 'Aborting on error %d:\n' "$_shellac_status" >&2 || :
  _shellac_print_trace 1 "$_shellac_line" || :
  exit "$_shellac_status"
}

_shellac_fn_debug_trap_err() {
  _shellac_extend_trap _shellac_abort ERR
  set -o errtrace
}
