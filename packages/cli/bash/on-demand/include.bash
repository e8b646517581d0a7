# What `include` and `wants` have the calling shell do, once they have found the files.

# _shellac_load FILE REAL_PATH SENTINEL [force]
_shellac_load() {
  local _shellac_key=$'\n'$2$'\n'
  if [[ ${4-} ]]; then
    unset "$3"
  elif [[ ${_shellac_loaded-} == *"$_shellac_key"* ]]; then
    return 0
  fi
  # Noted first, so that a file which includes itself by way of another comes to an end.
  _shellac_loaded+=$_shellac_key
  if ! _shellac_source include "$1"; then
    _shellac_loaded=${_shellac_loaded//"$_shellac_key"/}
    return 1
  fi
  [[ ${!3-} == 1 ]] || printf -v "$3" 1
}

# _shellac_source COMMAND FILE
_shellac_source() {
  local _shellac_outcome
  _shellac_aloud . "$2"
  ((_shellac_outcome != 0)) || return 0
  printf '%s: %s: sourcing it gave status %d\n' "$1" "$2" "$_shellac_outcome" >&2
  return 1
}

# Names each function that is not among the lines of $1.
_shellac_announce() {
  local _shellac_line
  compgen -A function | while _shellac_read; do
    [[ $'\n'$1$'\n' == *$'\n'"$_shellac_line"$'\n'* || $_shellac_line == _shellac_* ]] ||
      printf 'include: loaded function: %s\n' "$_shellac_line"
  done
}
