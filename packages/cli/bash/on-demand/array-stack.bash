# Adding to the end of an array and taking from it, at a cost that does not grow with the array.

_shellac_fn_array_append() {
  { _shellac_is_plain a "${1-}" || _shellac_may_append "$@"; } && eval "shift; $1+=(\${1+\"\$@\"})"
}

_shellac_may_append() {
  local _shellac_flags _shellac_size
  _shellac_indexed 1 '' "$@" && _shellac_accepts "$@"
}

_shellac_fn_array_concat() {
  local _shellac_flags _shellac_size _shellac_list _shellac_part _shellac_array=${1-} _shellac_each
  _shellac_indexed 1 '' "$@" && shift || return "$?"
  _shellac_part=("$_shellac_array")
  for _shellac_each; do
    _shellac_indexed 1 1 "$_shellac_each" && _shellac_take "$_shellac_each" || return "$?"
    ((_shellac_size == 0)) || _shellac_part+=("${_shellac_list[@]}")
  done
  _shellac_examine "$_shellac_array"
  _shellac_accepts "${_shellac_part[@]}" && unset '_shellac_part[0]' &&
    eval "$_shellac_array+=(\${_shellac_part[@]+\"\${_shellac_part[@]}\"})"
}

_shellac_fn_array_pop() {
  local _shellac_flags _shellac_size _shellac_list _shellac_last=-1 _shellac_probe _shellac_before
  _shellac_indexed 1 1 "$@" && _shellac_accepts "$1" || return "$?"
  ((_shellac_size)) || _shellac_object 1 'the array has no elements' "$1" || return 1
  [[ $_shellac_flags == a* && $_shellac_version -ge 403 ]] ||
    { _shellac_take "$1" && _shellac_store "$1" && _shellac_last=$((_shellac_size - 1)); }
  _shellac_last="$1[$_shellac_last]" _shellac_probe="$1[$((--_shellac_size))]"
  _shellac_before=${!_shellac_probe+set}
  printf '%s\n' "${!_shellac_last}" && unset "$_shellac_last" || return "$?"
  # There are no gaps to close if that was the element which has gone.
  [[ $_shellac_before && ! ${!_shellac_probe+set} ]] || { _shellac_take "$1" && _shellac_store "$1"; }
}

_shellac_fn_array_clear() {
  local _shellac_flags _shellac_size
  _shellac_named 1 1 "$@" && _shellac_accepts "$1" && eval "$1=()"
}
