# Assigning to the caller's variables.

# _shellac_settable NAME LETTERS
# Refuses a variable that has any of these attributes. Bash would evaluate text that is put in an integer (i), and take
# a list for keys and values in an associative array (A).
_shellac_settable() {
  local _shellac_flags
  if ((_shellac_version >= 501)); then
    local -
    set +o nounset
    eval "_shellac_flags=\${$1@a}"
  else
    _shellac_flags=$(declare -p "$1" 2>/dev/null)
    _shellac_flags=${_shellac_flags#declare } _shellac_flags=${_shellac_flags%% *}
  fi
  # Under nocasematch, a pattern in [[ ]] would take an indexed array (a) for an associative one.
  [[ ${_shellac_flags#*["$2"]} != "$_shellac_flags" ]] || return 0
  [[ ${_shellac_flags#*A} != "$_shellac_flags" ]] && _shellac_flags='not an indexed array' || _shellac_flags='cannot put text in an integer'
  printf 'shellac: %s: "%s"\n' "$_shellac_flags" "$1" >&2
  return 2
}

# _shellac_rematch TEXT REGEX [GROUP...]
_shellac_rematch() {
  if ((_shellac_version >= 501)); then
    shift 2
    BASH_REMATCH=("$@")
  else
    # Until 5.1 the variable is read-only, so bash has to match again.
    [[ $1 =~ $2 ]] || :
  fi
}
