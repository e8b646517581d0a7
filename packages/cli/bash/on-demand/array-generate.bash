# Filling an array.

_shellac_fn_array_copy() {
  local _shellac_flags _shellac_size _shellac_list
  _shellac_indexed 2 2 "$@" && _shellac_take "$1" && _shellac_indexed 1 1 "$2" && _shellac_fill_from_list "$2"
}

# The command takes over if IFS is read-only, or bash would take a delimiter such as CR for a blank.
_shellac_fn_array_split() {
  local _shellac_flags _shellac_size _shellac_list
  _shellac_indexed 3 3 "$@" && { [[ $2 ]] || _shellac_object 1 'missing argument DELIMITERS'; } || return "$?"
  if [[ ${2//[$' \t\n']/} != *[[:space:]]* ]] && _shellac_split "$2" "$3"; then
    _shellac_fill_from_list "$1"
  else
    _shellac_accepts "$1" && _shellac_array_split "$@"
  fi
}

_shellac_fill_from_list() {
  _shellac_accepts "$1" ${_shellac_list[@]+"${_shellac_list[@]}"} && _shellac_store "$1"
}

# _shellac_split DELIMITERS TEXT
_shellac_split() {
  local _shellac_options=$- IFS="$1" 2>/dev/null || return 1
  set -f
  # shellcheck disable=SC2206
  _shellac_list=($2)
  [[ $_shellac_options == *f* ]] || set +f
}

_shellac_fn_array_fill() {
  local _shellac_flags _shellac_size _shellac_number
  _shellac_indexed 3 3 "$@" && _shellac_new_size COUNT "$3" && _shellac_accepts "$1" "$2" &&
    eval "$1=()" && _shellac_add_copies "$1" "$2" "$_shellac_number"
}

_shellac_fn_array_pad() {
  local _shellac_flags _shellac_size _shellac_number
  _shellac_indexed 3 3 "$@" && _shellac_new_size LENGTH "$2" &&
    { ((_shellac_number <= _shellac_size)) || { _shellac_accepts "$1" "$3" && _shellac_add_copies "$1" "$3" "$((_shellac_number - _shellac_size))"; }; }
}

_shellac_new_size() {
  _shellac_integer "$@" && { ((_shellac_number <= 10000000)) || _shellac_object 2 "$1 must be at most 10000000" "$2"; }
}

# _shellac_add_copies NAME VALUE COUNT
_shellac_add_copies() {
  local _shellac_left=$3
  eval "for (( ; _shellac_left > 0; _shellac_left--)); do $1+=(\"\$2\"); done"
}
