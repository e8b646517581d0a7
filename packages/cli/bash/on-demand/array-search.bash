# The elements that equal a value or match a pattern.

# _shellac_seek is|like WORD [first|last]
# Sets _shellac_found to the positions in _shellac_list of the elements that do, or of one, and fails if there is none.
_shellac_seek() {
  local _shellac_at=0 _shellac_step=1 _shellac_left
  [[ ${3-} != last ]] || _shellac_at=$((_shellac_size - 1)) _shellac_step=-1
  _shellac_found=()
  for ((_shellac_left = _shellac_size; _shellac_left--; _shellac_at += _shellac_step)); do
    # Only `test` tells case apart under nocasematch.
    # shellcheck disable=SC2053
    if [[ $1 == like ]]; then
      [[ ${_shellac_list[_shellac_at]} == $2 ]]
    else
      [[ ${_shellac_list[_shellac_at]} == "$2" ]] && builtin test "${_shellac_list[_shellac_at]}" = "$2"
    fi || continue
    _shellac_found+=("$_shellac_at")
    [[ ! ${3-} ]] || break
  done
  ((${#_shellac_found[@]}))
}

# _shellac_print_found ARRAY
# Prints what _shellac_list or _shellac_keys has at those positions.
_shellac_print_found() {
  local _shellac_each
  for _shellac_each in "${_shellac_found[@]}"; do
    _shellac_each="$1[$_shellac_each]"
    printf '%s\n' "${!_shellac_each}" || return "$?"
  done
}

_shellac_fn_array_count() {
  local _shellac_flags _shellac_size _shellac_list _shellac_found
  _shellac_named 2 2 "$@" && _shellac_take "$1" && { _shellac_seek is "$2"; printf '%s\n' "${#_shellac_found[@]}"; }
}

_shellac_fn_array_index() {
  local _shellac_flags _shellac_size _shellac_list _shellac_found _shellac_keys
  _shellac_indexed 2 2 "$@" && _shellac_take "$1" && _shellac_seek is "$2" first && _shellac_take_keys "$1" && _shellac_print_found _shellac_keys
}

_shellac_fn_array_last_index() {
  local _shellac_flags _shellac_size _shellac_list _shellac_found _shellac_keys
  _shellac_indexed 2 2 "$@" && _shellac_take "$1" && _shellac_seek is "$2" last && _shellac_take_keys "$1" && _shellac_print_found _shellac_keys
}

_shellac_fn_array_find() {
  local _shellac_flags _shellac_size _shellac_list _shellac_found
  _shellac_indexed 2 2 "$@" && _shellac_take "$1" && _shellac_seek like "$2" first && _shellac_print_found _shellac_list
}

_shellac_fn_array_find_last() {
  local _shellac_flags _shellac_size _shellac_list _shellac_found
  _shellac_indexed 2 2 "$@" && _shellac_take "$1" && _shellac_seek like "$2" last && _shellac_print_found _shellac_list
}

_shellac_fn_array_some() {
  local _shellac_flags _shellac_size _shellac_list _shellac_found
  _shellac_named 2 2 "$@" && _shellac_take "$1" && _shellac_seek like "$2" first
}

_shellac_fn_array_every() {
  local _shellac_flags _shellac_size _shellac_list _shellac_found
  _shellac_named 2 2 "$@" && _shellac_take "$1" && { _shellac_seek like "$2"; ((${#_shellac_found[@]} == _shellac_size)); }
}

_shellac_fn_array_filter() {
  local _shellac_flags _shellac_size _shellac_list _shellac_found
  _shellac_named 2 2 "$@" && _shellac_take "$1" && { ! _shellac_seek like "$2" || _shellac_print_found _shellac_list; }
}

_shellac_fn_array_remove() {
  local _shellac_flags _shellac_size
  _shellac_indexed 2 2 "$@" && _shellac_drop "$1" "$2"
}

_shellac_fn_array_remove_first() {
  local _shellac_flags _shellac_size
  _shellac_indexed 2 2 "$@" && _shellac_drop "$1" "$2" first
}

_shellac_fn_array_compact() {
  local _shellac_flags _shellac_size
  _shellac_indexed 1 1 "$@" && _shellac_drop "$1" ''
}

# _shellac_drop NAME VALUE [first]
_shellac_drop() {
  local _shellac_list _shellac_found _shellac_at
  _shellac_accepts "$1" && _shellac_take "$1" || return "$?"
  if _shellac_seek is "$2" "${3-}"; then
    for _shellac_at in "${_shellac_found[@]}"; do unset "_shellac_list[$_shellac_at]"; done
  fi
  _shellac_store "$1"
}
