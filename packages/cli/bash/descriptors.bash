# Opening and reading descriptors, whatever the caller has made of `exec` and IFS.

# Sets _shellac_fd to one that is free. It is above those that Node keeps from the programs that it runs.
_shellac_find_fd() {
  _shellac_fd=220
  while [[ -e /dev/fd/$_shellac_fd ]]; do _shellac_fd=$((_shellac_fd + 1)); done
}

# _shellac_redirect REDIRECTIONS [ARGUMENT...]
# Makes them last, which `builtin exec` would not. Taking away an attribute is the one silent test for a function.
_shellac_redirect() {
  if declare -f +t exec; then eval "\\command exec $1 && :"; else eval "\\exec $1 && :"; fi
}

# Sets _shellac_line to a line of stdin, with the options of `read`. IFS may be read-only, but REPLY is never split.
_shellac_read() {
  local REPLY=''
  read -r "$@"
  set -- "$?"
  _shellac_line=$REPLY
  return "$1"
}
