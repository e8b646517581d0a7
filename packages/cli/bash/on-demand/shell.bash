# Questions about the calling shell. With too many operands, the command of the same name words the complaint.

_shellac_fn_var_is_global() {
  local _shellac_flags _shellac_size
  _shellac_ask var_is_global "$@" && [[ $_shellac_flags == *x* && $_shellac_size != 0 ]]
}

_shellac_fn_var_is_local() {
  local _shellac_flags _shellac_size
  _shellac_ask var_is_local "$@" && [[ $_shellac_flags != *[ahx]* && $_shellac_size != 0 ]]
}

_shellac_fn_is_array() {
  local _shellac_flags _shellac_size
  _shellac_ask is_array "$@" && [[ $_shellac_flags == a* ]]
}

# _shellac_ask COMMAND [NAME]
_shellac_ask() {
  if (($# > 2)); then _shellac_call "$@"; else _shellac_is_name "${2-}" && _shellac_examine "$2"; fi
}

_shellac_fn_is_function() {
  if (($# > 1)); then _shellac_call is_function "$@"; else declare -F -- "${1-}" &>/dev/null; fi
}

_shellac_fn_is_builtin() {
  _shellac_is_kind is_builtin "$@"
}

_shellac_fn_is_keyword() {
  _shellac_is_kind is_keyword "$@"
}

_shellac_fn_is_alias() {
  _shellac_is_kind is_alias "$@"
}

# _shellac_is_kind COMMAND [NAME]
_shellac_is_kind() {
  if (($# > 2)); then _shellac_call "$@"; else [[ is_$(type -t -- "${2-}" || :) == "$1" ]]; fi
}

_shellac_fn_is_interactive() {
  if (($#)); then _shellac_call is_interactive "$@"; else [[ $- == *i* ]]; fi
}

_shellac_fn_is_sourced() {
  (($# == 0)) || _shellac_call is_sourced "$@" || return "$?"
  local _shellac_frames _shellac_caller _shellac_at
  _shellac_trace
  [[ $_shellac_caller ]] || return 1
  # A script may source itself.
  for ((_shellac_at = 0; _shellac_at < ${#_shellac_frames[@]}; _shellac_at += 3)); do
    [[ ${_shellac_frames[_shellac_at]} != source || ${_shellac_frames[_shellac_at + 1]} != "$_shellac_caller" ]] || return 0
  done
  [[ $_shellac_caller != "${_shellac_frames[_shellac_at - 2]}" ]]
}

_shellac_fn_save_function() {
  (($# == 2)) || _shellac_call save_function "$@" || return "$?"
  if [[ $2 != [!-]* || $2 == *[![:alnum:]_.:-]* || $2 == *[![:ascii:]]* ]] || { [[ -o posix ]] && ! _shellac_is_name "$2"; }; then
    _shellac_misuse "save_function: not a valid function name: \"$2\""
  elif declare -F -- "$1" &>/dev/null; then
    set -- "$2" "$(declare -f -- "$1")"
    _shellac_without expand_aliases _shellac_define "function $1 ${2#*$'\n'}"
  else
    printf 'save_function: function not found: %s\n' "$1" >&2
    return 1
  fi
}

# Its patterns may have been read under extglob.
_shellac_define() {
  local _shellac_status _shellac_former=-u
  ! shopt -q extglob || _shellac_former=-s
  shopt -s extglob
  eval "$1 && :"
  _shellac_status=$?
  shopt "$_shellac_former" extglob
  return "$_shellac_status"
}
