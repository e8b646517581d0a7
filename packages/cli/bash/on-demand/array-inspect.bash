# The size and the subscripts of an array, and the element at one.

_shellac_fn_array_length() {
  local _shellac_flags _shellac_size
  _shellac_named 1 1 "$@" && printf '%s\n' "$_shellac_size"
}

_shellac_fn_array_keys() {
  local _shellac_flags _shellac_size
  _shellac_named 1 1 "$@" && { ((_shellac_size == 0)) || eval "builtin printf '%s\n' \"\${!$1[@]}\" && :"; }
}

_shellac_fn_array_entries() {
  _shellac_print_entries : "$@"
}

_shellac_fn_array_print() {
  _shellac_print_entries ': ' "$@"
}

_shellac_print_entries() {
  local _shellac_flags _shellac_size _shellac_list _shellac_keys _shellac_at _shellac_between=$1
  shift
  _shellac_named 1 1 "$@" && _shellac_take "$1" && _shellac_take_keys "$1" || return "$?"
  for ((_shellac_at = 0; _shellac_at < _shellac_size; _shellac_at++)); do
    printf '%s\n' "${_shellac_keys[_shellac_at]}$_shellac_between${_shellac_list[_shellac_at]}" || return "$?"
  done
}

_shellac_fn_array_has_key() {
  if [[ $# == 2 && $2 ]] && _shellac_is_plain A "$1"; then eval "[[ \${$1[\$2]+set} ]] && :"; else _shellac_has_key "$@"; fi
}

_shellac_has_key() {
  local _shellac_flags _shellac_size _shellac_number
  _shellac_named 2 2 "$@" || return "$?"
  if [[ $_shellac_flags == h* ]]; then
    [[ $2 ]] && eval "[[ \${$1[\$2]+set} ]] && :"
  else
    [[ ${2#[-+]} && ${2#[-+]} != *[!0123456789]* ]] && _shellac_integer KEY "$2" && _shellac_subscript "$1" &&
      eval "[[ \${$1[_shellac_number]+set} ]] && :"
  fi
}

_shellac_fn_array_at() {
  local _shellac_flags _shellac_size _shellac_number _shellac_list
  _shellac_indexed 2 2 "$@" || return "$?"
  # Unlike [[ ]], `test` does not heed nocasematch.
  if builtin test "$2" != --random; then
    _shellac_integer INDEX "$2" && _shellac_print_element "$1"
  elif ((_shellac_size)); then
    _shellac_take "$1"
    _shellac_call array_random_element "${_shellac_list[@]}"
  else
    _shellac_object 1 'the array has no elements' "$1"
  fi
}

# Prints the element of NAME at _shellac_number, or an empty line.
_shellac_print_element() {
  if _shellac_subscript "$1"; then eval "builtin printf '%s\n' \"\${$1[_shellac_number]-}\" && :"; else printf '\n'; fi
}

# Makes a negative _shellac_number a subscript that bash takes, and fails if it lies before the start of NAME.
_shellac_subscript() {
  ((_shellac_number < 0)) || return 0
  [[ $_shellac_flags != a* ]] || ((_shellac_version < 403 || -_shellac_number > _shellac_size)) || return 0
  local _shellac_keys
  _shellac_take_keys "$1"
  ((_shellac_size && (_shellac_number += ${_shellac_keys[_shellac_size ? _shellac_size - 1 : 0]-0} + 1) >= 0))
}
