# Looking into a script as it runs. frames.bash reads the stack.

_shellac_fn_stacktrace_array() {
  local _shellac_frames _shellac_caller
  _shellac_trace
  _shellac_stacktrace_array "$@"
}

_shellac_fn_debug_err_handler() {
  local _shellac_frames _shellac_caller _shellac_status=1 _shellac_line
  trap - ERR
  [[ ! ${1-} || $1 == *[!0-9]* || $1 == ??????????* ]] || _shellac_status=$((10#$1 > 255 ? 1 : 10#$1))
  _shellac_trace
  _shellac_line=${_shellac_frames[2]}
  _shellac_abort
}

_shellac_fn_debug_step() {
  # Unlike [[ ]], this does not heed nocasematch.
  builtin test "${debug_mode-}" = true || return 0
  local _shellac_line
  DEBUG=true _shellac_fn_debug "$@"
  _shellac_read_key -p 'Press any key to continue' || :
  [[ ! -t 0 ]] || echo >&2 || :
}

# Sets _shellac_line to a character of stdin, with the options of `read`.
_shellac_read_key() {
  [[ -e /dev/fd/0 ]] && _shellac_read -s -n 1 "$@"
}

_shellac_fn_debug_breakpoint() {
  local _shellac_line
  echo 'Breakpoint hit. [opaAxXq]'
  while _shellac_read_key; do
    # By their codes, since nocasematch would take one key for another.
    printf -v _shellac_line %d "'$_shellac_line"
    case $_shellac_line in
      111) _shellac_list_options ;;
      112) if [[ -t 1 ]] && type -P less >/dev/null; then _shellac_list_variables -p | (exec less); else _shellac_list_variables -p; fi ;;
      97) _shellac_list_variables -a ;;
      65) ((_shellac_version < 400)) || _shellac_list_variables -A ;;
      # Tracing is off during a call, and entry.bash turns it on afterwards if this is set.
      120) _shellac_hushed=${#FUNCNAME[@]} ;;
      88) _shellac_hushed='' ;;
      113) break ;;
    esac
  done
  return 0
}

_shellac_list_options() {
  (
    [[ ! ${_shellac_hushed-} ]] || set -x
    shopt -s
    set -o
  ) 2>/dev/null
}

# Ours are left out. Unsetting a local one shows the global one of its name.
_shellac_list_variables() {
  (
    unset -v _shellac_line "${!_shellac_@}"
    declare "$1"
  )
}
