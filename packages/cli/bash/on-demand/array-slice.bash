# Parts of an array, which is left as it is.

# _shellac_gather FIRST LAST [STEP]
# Adds to _shellac_part what _shellac_list has from one position through the other. Either may lie outside it.
_shellac_gather() {
  local _shellac_at=$1 _shellac_last=$2 _shellac_step=${3-1}
  if ((_shellac_step > 0)); then
    ((_shellac_at >= 0 || (_shellac_at %= _shellac_step) == 0)) || _shellac_at=$((_shellac_at + _shellac_step))
    ((_shellac_last < _shellac_size)) || _shellac_last=$((_shellac_size - 1))
  else
    ((_shellac_at < _shellac_size)) ||
      _shellac_at=$((_shellac_size + _shellac_step + (_shellac_at - _shellac_size) % _shellac_step))
    ((_shellac_last >= 0)) || _shellac_last=0
  fi
  for (( ; _shellac_at >= 0 && (_shellac_step > 0 ? _shellac_at <= _shellac_last : _shellac_at >= _shellac_last); _shellac_at += _shellac_step)); do
    _shellac_part+=("${_shellac_list[_shellac_at]}")
  done
}

# _shellac_print_part NAME FIRST LAST [STEP]
_shellac_print_part() {
  local _shellac_list _shellac_part
  _shellac_part=()
  _shellac_take "$1"
  _shellac_gather "$2" "$3" "${4-1}"
  ((${#_shellac_part[@]} == 0)) || printf '%s\n' "${_shellac_part[@]}"
}

_shellac_fn_array_head() {
  local _shellac_flags _shellac_size _shellac_number
  _shellac_indexed 1 2 "$@" && _shellac_integer N "${2:-1}" && _shellac_print_part "$1" 0 "$((_shellac_number - 1))"
}

_shellac_fn_array_tail() {
  local _shellac_flags _shellac_size _shellac_number
  _shellac_indexed 1 2 "$@" && _shellac_integer N "${2:-1}" &&
    _shellac_print_part "$1" "$((_shellac_size - (_shellac_number > 0 ? _shellac_number : 0)))" "$_shellac_size"
}

_shellac_fn_array_slice() {
  local _shellac_flags _shellac_size _shellac_number _shellac_bounds _shellac_rest=${1-}: _shellac_each
  if (($# == 2)); then _shellac_indexed 1 1 "$2"; else _shellac_named 2 2 "$@"; fi || return "$?"
  _shellac_bounds=()
  while [[ $_shellac_rest ]]; do
    _shellac_each=${_shellac_rest%%:*} _shellac_rest=${_shellac_rest#*:} _shellac_number=''
    if [[ $_shellac_each == [-+] || ${_shellac_each#[-+]} == *[!0123456789]* || ${#_shellac_bounds[@]} == 3 ]]; then
      _shellac_print_range "$2" '' ''
      return "$?"
    fi
    [[ ! $_shellac_each ]] || _shellac_integer SPEC "$_shellac_each"
    _shellac_bounds+=("$_shellac_number")
  done
  if [[ $1 && $1 != *:* ]]; then _shellac_print_element "$2"; else _shellac_print_range "$2" "${_shellac_bounds[@]}"; fi
}

# _shellac_print_range NAME START [END [STEP]]
# Each number may be empty. END is included only with a STEP.
_shellac_print_range() {
  local _shellac_first=$2 _shellac_last=${3-} _shellac_step=${4:-1}
  ((_shellac_step)) || _shellac_object 2 'STEP must not be 0' || return 2
  [[ ${4-} || $_shellac_first != -* || $_shellac_last != 0 ]] || _shellac_last=''
  [[ $_shellac_first != -* ]] || _shellac_first=$((_shellac_first + _shellac_size))
  [[ $_shellac_last != -* ]] || _shellac_last=$((_shellac_last + _shellac_size))
  [[ ${4-} || ! $_shellac_last ]] || _shellac_last=$((_shellac_last - 1))
  _shellac_print_part "$1" "${_shellac_first:-$((_shellac_step > 0 ? 0 : _shellac_size - 1))}" \
    "${_shellac_last:-$((_shellac_step > 0 ? _shellac_size : 0))}" "$_shellac_step"
}

_shellac_fn_array_zip() {
  local _shellac_flags _shellac_size _shellac_list _shellac_part _shellac_at
  _shellac_part=()
  _shellac_indexed 2 2 "$@" && _shellac_take "$1" && _shellac_gather 0 "$_shellac_size" &&
    _shellac_indexed 1 1 "$2" && _shellac_take "$2" || return "$?"
  for ((_shellac_at = 0; _shellac_at < _shellac_size && _shellac_at < ${#_shellac_part[@]}; _shellac_at++)); do
    printf '%s %s\n' "${_shellac_part[_shellac_at]}" "${_shellac_list[_shellac_at]}" || return "$?"
  done
}
