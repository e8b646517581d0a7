# The entries of SH_STACK.

_shellac_fn_sh_stack_add() {
  local _shellac_arrow='=>' _shellac_at _shellac_entry _shellac_seconds=$((${SECONDS-0} - ${SHELLAC_INIT_TIME-0}))
  for ((_shellac_at = 0; _shellac_at < ${#FUNCNAME[@]} && ${#_shellac_arrow} < 10; _shellac_at++)); do
    _shellac_entry=${BASH_SOURCE[_shellac_at]-}
    [[ ${_shellac_entry%/*} == "${BASH_SOURCE[0]%/*}" ]] || _shellac_arrow+='>'
  done
  printf -v _shellac_seconds '+%04d:' "$((_shellac_seconds > 0 ? _shellac_seconds : 0))"
  printf -v _shellac_entry ' %s' "$@"
  SH_STACK+=("$_shellac_seconds $_shellac_arrow$_shellac_entry")
}

_shellac_stack() {
  case $#:${1-dump} in
    [01]:dump) [[ ! ${SH_STACK[*]+set} ]] || printf '%s\n' "${SH_STACK[@]}" ;;
    1:clear) SH_STACK=() ;;
    *) _shellac_misuse 'shellac: usage: shellac stack [dump|clear]' || return 1 ;;
  esac
}
