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
  local _shellac_command=$1 _shellac_file=$2
  set --
  # shellcheck disable=SC1090
  source "$_shellac_file" && return 0
  printf '%s: %s: sourcing it gave status %d\n' "$_shellac_command" "$_shellac_file" "$?" >&2
  return 1
}

# Names each function that is not among the lines of $1.
_shellac_announce() {
  local _shellac_name
  compgen -A function | while IFS='' read -r _shellac_name; do
    [[ $'\n'$1$'\n' == *$'\n'"$_shellac_name"$'\n'* ]] || printf 'include: loaded function: %s\n' "$_shellac_name"
  done
}
