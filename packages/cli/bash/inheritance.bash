# What a process of ours changes for its own sake, and puts back for the program that it becomes. The notes are in
# arrays, which allexport leaves alone.

# Notes the options in _shellac_given, if they are exported: a bash script that COMMAND starts takes errexit from there.
_shellac_keep_options() {
  [[ ! ${_shellac_is_program-} && ! ${_shellac_given[0]-} ]] || return 0
  ! compgen -e -X '!SHELLOPTS' >/dev/null || _shellac_given+=("SHELLOPTS=$SHELLOPTS${_shellac_hushed:+:xtrace}")
  ! compgen -e -X '!BASHOPTS' >/dev/null || _shellac_given+=("BASHOPTS=$BASHOPTS")
}

# A pipe would take the place of a stream that is closed. This notes the redirections that close them again.
_shellac_fill_streams() {
  local _shellac_fd
  for _shellac_fd in 0 1 2; do
    [[ -e /dev/fd/$_shellac_fd ]] || { _shellac_redirect "$_shellac_fd<>/dev/null"; _shellac_closings[0]+=" $_shellac_fd>&-"; }
  done
}

# _shellac_replace PROGRAM ARGUMENT...
_shellac_replace() {
  if [[ ${_shellac_given[0]-} ]]; then
    # env would take this name for one more variable.
    [[ $1 != *=* ]] || set -- nice -n 0 -- "$@"
    set -- /usr/bin/env -- "${_shellac_given[@]}" "$@"
  fi
  exec -- "$@"
}
