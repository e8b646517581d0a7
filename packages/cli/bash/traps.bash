# Adding to traps without losing what they hold.

# Bash 5.2 may parse a trap as if it were inside the $(...) that it has interrupted, and then drops it unless it finds
# the closing bracket. At any other time the script has ended before the bracket is read.
_shellac_bracket=$'\n)'

# How `die` ends the script from a subshell.
# shellcheck disable=SC2064
[[ $- == *i* || $(trap -p URG) ]] || trap "exit 1$_shellac_bracket" URG

# Sets _shellac_trap to the code of a trap, and _shellac_signal to its usual name. Both are empty if there is none.
_shellac_read_trap() {
  # A subshell shows the traps of its parent, which it does not have, until it changes one.
  trap - KILL
  eval "set -- $(trap -p -- "$1")"
  _shellac_trap=${3-} _shellac_signal=${4-}
}

# Begins a trap that has several pieces.
_shellac_note() {
  _shellac_status=$1 _shellac_line=${BASH_LINENO[0]}
  return "$1"
}

# Followed by `&& :`, it sets $? without being a failure to `set -e`.
_shellac_return() {
  return "$1"
}

# Adds CODE to _shellac_trap. An ending of ours stays last.
_shellac_append() {
  local _shellac_head='_shellac_note "$?" && :; ' _shellac_tail=''
  [[ $_shellac_trap != *"$_shellac_bracket" ]] || _shellac_tail=exit${_shellac_trap##*exit}
  _shellac_trap=${_shellac_trap%"$_shellac_tail"}
  # shellcheck disable=SC2016
  _shellac_trap=$_shellac_head${_shellac_trap#"$_shellac_head"}$'\n\n''_shellac_return "$_shellac_status" && :; '$1$'\n'$_shellac_tail
}

# _shellac_extend_trap CODE SIGNAL, once _shellac_trap holds what is there.
_shellac_extend_trap() {
  if [[ $_shellac_trap == "$_shellac_finisher" ]]; then
    _shellac_trap=$_shellac_exit_trap
    _shellac_append "$1"
    _shellac_exit_trap=$_shellac_trap
  else
    _shellac_append "$1"
    [[ $2 != [Ee][Rr][Rr] ]] || _shellac_err_trap=$_shellac_trap
    trap -- "$_shellac_trap" "$2"
  fi
}

# Without errtrace a function cannot see the ERR trap, so a DEBUG trap adds to it before the caller's next command.
_shellac_defer_err() {
  local _shellac_code
  _shellac_read_trap DEBUG
  # shellcheck disable=SC2016
  printf -v _shellac_code '{ _shellac_resume_err "$(trap -p ERR)" %q; trap -- %q DEBUG; }' "$1" "${_shellac_trap:--}"
  trap -- "[[ \${BASH_SOURCE-} == \"\$_shellac_dist/init.bash\" ]] || $_shellac_code"$'\n'"$_shellac_trap" DEBUG
}

_shellac_resume_err() {
  local _shellac_code=$2 _shellac_trap
  eval "set -- $1"
  _shellac_trap=${3-}
  _shellac_extend_trap "$_shellac_code" ERR
}

function trap_add {
  local _shellac_trap _shellac_signal _shellac_name
  [[ ${1-} != -- ]] || shift
  (($# > 1)) || _shellac_misuse 'trap_add: missing argument; usage: trap_add CODE SIGNAL...' || return "$?"
  for _shellac_name in "${@:2}"; do
    trap -p -- "$_shellac_name" >/dev/null 2>&1 && continue
    printf 'trap_add: unknown signal "%s"\n' "$_shellac_name" >&2
    return 1
  done
  for _shellac_name in "${@:2}"; do
    if [[ $_shellac_name == [Ee][Rr][Rr] && ! -o errtrace ]]; then
      _shellac_defer_err "$1"
    else
      _shellac_read_trap "$_shellac_name"
      _shellac_extend_trap "$1" "$_shellac_name"
    fi
  done
}

# Other functions cannot see the DEBUG and RETURN traps either.
declare -ft trap_add _shellac_read_trap _shellac_extend_trap _shellac_defer_err

function no_ctrl_c {
  trap : INT
}
