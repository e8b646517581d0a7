# The operands of the functions of arrays. Each has the locals that these set, since a trap may call another meanwhile.

# _shellac_named LEAST MOST NAME OPERAND...
# Checks the number of operands, which an empty MOST does not limit, and examines NAME.
_shellac_named() {
  if (($# - 2 >= $1 && $# - 2 <= ${2:-$#})) && _shellac_is_name "$3"; then
    _shellac_examine "$3"
    [[ $_shellac_flags ]] || _shellac_is_whole "$3"
  else
    _shellac_misnamed "$@"
  fi
}

_shellac_is_whole() {
  local _shellac_target
  _shellac_resolve "$1" || _shellac_object 2 'not a reference to a whole variable' "$1"
}

# _shellac_is_plain a|A NAME
# Whether it is an array of that kind with no other attribute. The commonest calls then skip all other checks.
_shellac_is_plain() {
  ((_shellac_version >= 501)) && _shellac_is_name "$2" || return 1
  local _shellac_letters="$2[1<<62]"
  if [[ -o nounset ]]; then set +u; _shellac_letters=${!_shellac_letters@a}; set -u; else _shellac_letters=${!_shellac_letters@a}; fi
  [[ $_shellac_letters && ! ${_shellac_letters#"$1"} ]]
}

# The command words the complaint about a wrong number.
_shellac_misnamed() {
  local _shellac_command
  _shellac_find_command
  (($# - 2 < $1 || $# - 2 > ${2:-$#})) || _shellac_object 2 'not a valid variable name' "$3" || return 2
  shift 2
  _shellac_call "$_shellac_command" "$@"
}

# The same, for a function that does not take an associative array.
_shellac_indexed() {
  _shellac_named "$@" && { [[ $_shellac_flags != h* ]] || _shellac_object 2 'not an indexed array' "$3"; }
}

# Sets _shellac_list to the elements of the array that was examined last.
_shellac_take() {
  if ((_shellac_size)); then eval "_shellac_list=(\"\${$1[@]}\")"; else _shellac_list=(); fi
}

# Sets _shellac_keys to its subscripts.
_shellac_take_keys() {
  if ((_shellac_size)); then eval "_shellac_keys=(\"\${!$1[@]}\")"; else _shellac_keys=(); fi
}

# _shellac_accepts NAME [VALUE...]
# Refuses to change it if it is read-only, or would evaluate a VALUE.
_shellac_accepts() {
  [[ $_shellac_flags != *[ri]* ]] || _shellac_accepts_warily "$@"
}

_shellac_accepts_warily() {
  [[ $_shellac_flags != *r* ]] || _shellac_object 2 'cannot change a read-only variable' "$1" || return 2
  local _shellac_each _shellac_array=$1
  shift
  for _shellac_each; do
    [[ $_shellac_each == 0 || (${_shellac_each#-} == [!0]* && ${_shellac_each#-} != *[!0123456789]* && ${#_shellac_each} -lt 19) ]] ||
      _shellac_object 2 'cannot put text in an integer' "$_shellac_array" || return 2
  done
}

# Replaces its elements by those of _shellac_list.
_shellac_store() {
  if ((${#_shellac_list[@]})); then eval "$1=(\"\${_shellac_list[@]}\")"; else eval "$1=()"; fi
}

# _shellac_integer LABEL TEXT
# Sets _shellac_number. One that bash cannot hold becomes the greatest that it can, which is past the end of any array.
_shellac_integer() {
  local _shellac_digits=${2#[-+]}
  [[ $2 ]] || _shellac_object 1 "missing argument $1" || return 1
  [[ $_shellac_digits && $_shellac_digits != *[!0123456789]* ]] || _shellac_object 2 "$1 must be an integer" "$2" || return 2
  _shellac_number=$((10#$_shellac_digits))
  if ((${#_shellac_digits} > 18)); then
    _shellac_digits=${_shellac_digits#"${_shellac_digits%%[!0]*}"}
    ((${#_shellac_digits} < 20 && _shellac_number >= 0)) || _shellac_number=9223372036854775807
  fi
  [[ $2 != -* ]] || _shellac_number=$((-_shellac_number))
}

# _shellac_object STATUS PROBLEM [WORD]
_shellac_object() {
  local _shellac_command
  _shellac_find_command
  printf '%s: %s\n' "$_shellac_command" "$2${3+: \"${3//$'\n'/\\n}\"}" >&2
  return "$1"
}

_shellac_find_command() {
  for _shellac_command in "${FUNCNAME[@]}"; do
    [[ $_shellac_command != _shellac_fn_* && $_shellac_command != _shellac_host_* ]] || break
  done
  _shellac_command=${_shellac_command#_shellac_*_}
}
