# Loading the files of on-demand/. tooling/build/bash.ts writes the functions that ask for them.

# _shellac_demand NAME
# The file is read as it would have been by `init`, whatever the script has set since: without aliases or an echo, and
# exported if the rest of us is.
_shellac_demand() {
  local _shellac_options=$- _shellac_file=$_shellac_dist/on-demand.$1.bash
  if [[ ! -r $_shellac_file ]]; then
    printf 'shellac: cannot read %s; has shellac been moved or removed since init?\n' "$_shellac_file" >&2
    _shellac_outcome=127
    return 127
  fi
  set +av
  ! compgen -e -X '!_shellac_dist' >/dev/null || set -a
  _shellac_without expand_aliases . "$_shellac_file"
  set +a
  [[ $_shellac_options != *a* ]] || set -a
  [[ $_shellac_options != *v* ]] || set -v
}

# _shellac_without OPTION COMMAND...
# Runs it with an option of `shopt` off, if this bash has that.
_shellac_without() {
  local _shellac_option=$1
  shift
  shopt -q "$_shellac_option" 2>/dev/null || { "$@"; return "$?"; }
  shopt -u "$_shellac_option"
  "$@" && :
  set -- "$?"
  shopt -s "$_shellac_option"
  return "$1"
}
