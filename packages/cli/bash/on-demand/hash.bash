# Associative arrays. A KEY reaches bash only as a variable inside a subscript, where it is expanded once and not evaluated.

# _shellac_associative COUNT NAME OPERAND...
_shellac_associative() {
  ((_shellac_version >= 400)) || _shellac_object 1 'this bash has no associative arrays' || return 1
  _shellac_named "$1" "$@" &&
    { [[ $_shellac_flags == h* || ($_shellac_flags != a* && $_shellac_size == 0) ]] || _shellac_object 2 'not an associative array' "$2"; }
}

# _shellac_keyed COUNT NAME KEY OPERAND...
_shellac_keyed() {
  _shellac_associative "$@" && { [[ $3 ]] || _shellac_object 1 'missing argument KEY'; }
}

_shellac_fn_hash_set() {
  { [[ $# == 3 && $2 ]] && _shellac_is_plain A "$1" || _shellac_prepare_hash "$@"; } && eval "$1[\$2]=\$3"
}

_shellac_prepare_hash() {
  local _shellac_flags _shellac_size
  _shellac_keyed 3 "$@" && _shellac_accepts "$1" "$3" && { [[ $_shellac_flags == h* ]] || _shellac_create_hash "$1"; }
}

# A local that has been declared without -A cannot be given it from here.
_shellac_create_hash() {
  local _shellac_target
  if ((_shellac_version >= 402)) && _shellac_resolve "$1" && ! declare -p "$_shellac_target" &>/dev/null; then
    declare -gA "$_shellac_target"
  else
    _shellac_object 2 'not an associative array, so declare it with -A' "$1"
  fi
}

_shellac_fn_hash_get() {
  { [[ $# == 2 && $2 ]] && _shellac_is_plain A "$1" || _shellac_has_entries "$@"; } &&
    eval "[[ \${$1[\$2]+set} ]] && builtin printf '%s\n' \"\${$1[\$2]}\" && :"
}

_shellac_has_entries() {
  local _shellac_flags _shellac_size
  _shellac_keyed 2 "$@" && ((_shellac_size))
}

_shellac_fn_hash_del() {
  local _shellac_flags _shellac_size
  _shellac_keyed 2 "$@" && _shellac_accepts "$1" || return "$?"
  # With that option, `unset` would take the subscript as it stands.
  local _shellac_key=$2
  ((_shellac_size == 0)) || _shellac_without assoc_expand_once builtin unset "$1[\$_shellac_key]"
}

_shellac_fn_hash_values() {
  local _shellac_flags _shellac_size
  _shellac_associative 1 "$@" && { ((_shellac_size == 0)) || eval "builtin printf '%s\n' \"\${$1[@]}\" && :"; }
}
