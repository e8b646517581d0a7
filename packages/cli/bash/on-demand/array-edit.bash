# Rearranging an array.

_shellac_fn_array_prepend() {
  local _shellac_flags _shellac_size _shellac_array=${1-}
  _shellac_indexed 1 '' "$@" && shift && _shellac_splice 0 0 '' "$@"
}

_shellac_fn_array_insert() {
  local _shellac_flags _shellac_size _shellac_number _shellac_array=${1-}
  _shellac_indexed 2 '' "$@" && _shellac_integer INDEX "$2" && shift 2 && _shellac_splice "$_shellac_number" 0 '' "$@"
}

_shellac_fn_array_splice() {
  local _shellac_flags _shellac_size _shellac_number _shellac_start _shellac_array=${1-}
  _shellac_indexed 2 '' "$@" && _shellac_integer START "$2" && _shellac_start=$_shellac_number &&
    _shellac_integer COUNT "${3:-$_shellac_size}" && shift "$(($# < 3 ? 2 : 3))" &&
    _shellac_splice "$_shellac_start" "$_shellac_number" print "$@"
}

_shellac_fn_array_shift() {
  local _shellac_flags _shellac_size _shellac_number _shellac_array=${1-}
  _shellac_indexed 1 2 "$@" && _shellac_integer N "${2:-1}" || return "$?"
  ((_shellac_number >= 0 || (_shellac_number += _shellac_size) >= 0)) || _shellac_number=$_shellac_size
  _shellac_splice 0 "$_shellac_number" ''
}

# _shellac_splice START COUNT [print] VALUE...
# Changes _shellac_array.
_shellac_splice() {
  local _shellac_list _shellac_start=$(($1 < 0 ? $1 + _shellac_size : $1)) _shellac_end _shellac_prints=$3
  _shellac_start=$((_shellac_start < 0 ? 0 : _shellac_start > _shellac_size ? _shellac_size : _shellac_start))
  _shellac_end=$(($2 < 0 ? _shellac_start : $2 > _shellac_size - _shellac_start ? _shellac_size : _shellac_start + $2))
  shift 3
  _shellac_accepts "$_shellac_array" "$@" || return "$?"
  [[ ! $_shellac_prints ]] || _shellac_print_part "$_shellac_array" "$_shellac_start" "$((_shellac_end - 1))" || return "$?"
  _shellac_take "$_shellac_array"
  _shellac_rebuild "$_shellac_array" 0 "$_shellac_start" "$_shellac_end" "$_shellac_size" "$@"
}

# _shellac_rebuild NAME START END START END VALUE...
# Makes NAME two runs of _shellac_list, each without its END, and the VALUEs between them.
_shellac_rebuild() {
  local _shellac_part _shellac_array=$1 _shellac_start=$4 _shellac_end=$5
  _shellac_part=()
  _shellac_run_of "$2" "$3"
  shift 5
  (($# == 0)) || _shellac_part+=("$@")
  _shellac_run_of "$_shellac_start" "$_shellac_end"
  eval "$_shellac_array=(\${_shellac_part[@]+\"\${_shellac_part[@]}\"})"
}

# A slice is many times as quick as a loop, but bash 3.2 joins its words unless IFS has a space.
_shellac_run_of() {
  if ((_shellac_version < 400)); then
    _shellac_gather "$1" "$(($2 - 1))"
  elif (($1 < $2)); then
    _shellac_part+=("${_shellac_list[@]:$1:$2 - $1}")
  fi
}

_shellac_fn_array_rotate() {
  local _shellac_flags _shellac_size _shellac_number _shellac_list _shellac_digits=${2:-1}
  _shellac_indexed 1 2 "$@" && _shellac_integer N "$_shellac_digits" && _shellac_accepts "$1" || return "$?"
  ((_shellac_size)) || return 0
  # Digit by digit, since N may be more than bash can hold.
  _shellac_digits=${_shellac_digits#[-+]} _shellac_number=0
  while [[ $_shellac_digits ]]; do
    _shellac_number=$(((_shellac_number * 10 + ${_shellac_digits:0:1}) % _shellac_size)) _shellac_digits=${_shellac_digits:1}
  done
  [[ ${2-} != -* ]] || _shellac_number=$((_shellac_size - _shellac_number))
  _shellac_take "$1"
  _shellac_rebuild "$1" "$_shellac_number" "$_shellac_size" 0 "$_shellac_number"
}
