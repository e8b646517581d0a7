# Asking about the caller's variables, and assigning to them.

# Bash would evaluate a subscript in a name, so only a plain one may reach it. What a range holds depends on the locale.
_shellac_is_name() {
  [[ $1 == [![:digit:]]* && $1 != *[![:alnum:]_]* && $1 != *[![:ascii:]]* ]]
}

# _shellac_examine NAME
# Sets _shellac_size to its number of elements, and _shellac_flags to the letters that `declare` shows for it or for the
# variable that it refers to. An associative array has `h` for `A`, which nocasematch would take for `a`.
#
# Without a subscript bash would go through all the elements, and with one that exists it would lose its place among them.
_shellac_examine() {
  local _shellac_options=$-
  [[ ! -o nounset ]] || set +u
  if ((_shellac_version >= 501)); then eval "_shellac_flags=\${$1[1<<62]@a} _shellac_size=\${#$1[@]}"; else _shellac_examine_slowly "$1"; fi
  [[ $_shellac_options != *u* ]] || set -u
  [[ ${_shellac_flags#A} == "$_shellac_flags" ]] || _shellac_flags=h${_shellac_flags#A}
}

# Until 5.1 the letters cannot be had for a variable without a value, and until 4.4 not at all, but from a subshell.
_shellac_examine_slowly() {
  _shellac_flags=''
  eval "_shellac_size=\${#$1[@]}"
  ((_shellac_version < 404)) || eval "_shellac_flags=\${$1@a}"
  [[ ! $_shellac_flags ]] || return 0
  _shellac_flags=$(_shellac_resolve "$1" && declare -p "$_shellac_target" 2>/dev/null) || :
  _shellac_flags=${_shellac_flags#declare -} _shellac_flags=${_shellac_flags%% *}
}

# Sets _shellac_target to NAME, or to the name at the end of its references.
_shellac_resolve() {
  _shellac_target=$1
  # A circle of references would have bash abandon the caller's command.
  ((_shellac_version < 403)) || ! builtin test -R "$1" || _shellac_target=$(eval "builtin printf %s \"\${!$1}\"" 2>/dev/null) || :
  _shellac_is_name "$_shellac_target"
}

# _shellac_settable NAME LETTERS
# Refuses a variable that has any of these attributes. Bash would evaluate text that is put in an integer (i), take a
# list for keys and values in an associative array (h), and abandon the caller's command over one that is read-only (r).
# It would do that too for a list and a reference to one element.
_shellac_settable() {
  local _shellac_flags _shellac_size _shellac_target _shellac_problem='cannot put text in an integer'
  _shellac_examine "$1"
  [[ $_shellac_flags || $2 != h* ]] || _shellac_resolve "$1" || _shellac_flags=h
  [[ $_shellac_flags == *["$2"]* ]] || return 0
  [[ $_shellac_flags != *r* ]] || _shellac_problem='cannot change a read-only variable'
  [[ $_shellac_flags != h* ]] || _shellac_problem='not an indexed array'
  printf 'shellac: %s: "%s"\n' "$_shellac_problem" "$1" >&2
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
