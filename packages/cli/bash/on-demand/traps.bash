# Adding to traps without losing what they hold.

# Sets _shellac_trap to the code of a trap, and _shellac_signal to its usual name. Both are empty if there is none.
_shellac_read_trap() {
  # A subshell shows the traps of its parent, which it does not have, until it changes one.
  trap - KILL
  eval "builtin set -- $(builtin trap -p -- "$1")"
  # In POSIX mode, a dash stands for no trap.
  [[ ${3-} != - ]] || set --
  _shellac_trap=${3-} _shellac_signal=${4-}
}

# Begins a trap that has several pieces.
_shellac_note() {
  _shellac_status=$1 _shellac_line=${BASH_LINENO[0]}
  return "$1"
}

# Adds CODE to _shellac_trap. An ending of ours stays last.
_shellac_append() {
  # shellcheck disable=SC2016
  local _shellac_head='_shellac_note "$?" && :; ' _shellac_again='_shellac_return "$_shellac_status" && :; '
  local _shellac_tail=''
  [[ $_shellac_trap != *"$_shellac_bracket" ]] || _shellac_tail=exit${_shellac_trap##*exit}
  _shellac_trap=${_shellac_trap%"$_shellac_tail"}
  _shellac_trap=$_shellac_head${_shellac_trap#"$_shellac_head"}$'\n\n'$_shellac_again$1$'\n'$_shellac_tail
}

# _shellac_extend_trap CODE SIGNAL
_shellac_extend_trap() {
  local _shellac_trap _shellac_signal
  # Where there are cleanups, these go on ending the script.
  ! _shellac_is_armed || case $2 in
    1 | *[Hh][Uu][Pp]) _shellac_exit_on HUP 129 ;;
    15 | *[Tt][Ee][Rr][Mm]) _shellac_exit_on TERM 143 ;;
  esac
  _shellac_read_trap "$2"
  if [[ $_shellac_trap == "$_shellac_finisher" ]]; then
    _shellac_trap=$_shellac_exit_trap
    _shellac_append "$1"
    _shellac_keep_exit_trap "$_shellac_trap"
    return 0
  fi
  # Without errtrace no function can see the ERR trap, so this builds on what it last put there.
  [[ $2 != [Ee][Rr][Rr] || -o errtrace ]] || _shellac_trap=${_shellac_err_trap-}
  _shellac_append "$1"
  [[ $2 != [Ee][Rr][Rr] ]] || _shellac_err_trap=$_shellac_trap
  trap -- "$_shellac_trap" "$2"
}

_shellac_fn_trap_add() {
  local _shellac_code _shellac_name
  [[ ${1-} != -- ]] || shift
  (($# > 1)) || _shellac_misuse 'trap_add: missing argument; usage: trap_add CODE SIGNAL...' || return "$?"
  _shellac_code=$1
  shift
  for _shellac_name; do
    # A function can see neither of these, and its own return would set one off.
    case $_shellac_name in
      [Dd][Ee][Bb][Uu][Gg] | [Rr][Ee][Tt][Uu][Rr][Nn]) ;;
      *) trap -p -- "$_shellac_name" >/dev/null 2>&1 && continue ;;
    esac
    printf 'trap_add: SIGNAL must be a signal, EXIT or ERR, got "%s"\n' "$_shellac_name" >&2
    return 1
  done
  for _shellac_name; do
    _shellac_extend_trap "$_shellac_code" "$_shellac_name"
  done
}

_shellac_fn_no_ctrl_c() {
  trap : INT
}
